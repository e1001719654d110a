/**
 * Reads XML and YAML into one kind of tree with line numbers, and Markdown into plain blocks. No
 * reader follows external references or fetches anything.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.documents;

import org.jspecify.annotations.NullMarked;
