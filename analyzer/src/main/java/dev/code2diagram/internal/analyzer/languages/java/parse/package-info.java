/**
 * Parses Java source text into {@code FileFacts}. No other package uses JavaParser's syntax tree of
 * classes.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.parse;

import org.jspecify.annotations.NullMarked;
