/**
 * What is kept of a Java file once its syntax tree is dropped: declarations, and the outline of
 * every body with all its names, calls and literals. Facts depend on the file's name and text
 * alone.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.facts;

import org.jspecify.annotations.NullMarked;
