/**
 * The records that are kept of a Java file once its syntax tree is dropped, called its facts: the
 * declarations, and an outline of every body with all its names, calls and literals. Facts depend
 * only on the file's name and text.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.facts;

import org.jspecify.annotations.NullMarked;
