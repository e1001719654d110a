/**
 * The entry point for importing diagrams: it detects a text's format and reads the text into a
 * draft.
 */
@NullMarked
package dev.code2diagram.internal.diagramimport;

import org.jspecify.annotations.NullMarked;
