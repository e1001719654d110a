/**
 * Adds the members that Lombok would generate to a parsed file, as if they were written in the
 * source.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.lombok;

import org.jspecify.annotations.NullMarked;
