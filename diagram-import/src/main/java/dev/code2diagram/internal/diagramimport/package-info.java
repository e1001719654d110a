/** Tells what a text is, and reads it into a draft. */
@NullMarked
package dev.code2diagram.internal.diagramimport;

import org.jspecify.annotations.NullMarked;
