/**
 * Resolves the names in parsed Java and Kotlin files to their declarations by Java's scoping rules
 * (JLS 6), without needing a class path.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.bind;

import org.jspecify.annotations.NullMarked;
