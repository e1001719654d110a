/**
 * XML and YAML as one kind of tree with line numbers. Neither expands references or fetches
 * anything.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.documents;

import org.jspecify.annotations.NullMarked;
