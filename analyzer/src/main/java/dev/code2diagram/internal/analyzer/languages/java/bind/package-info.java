/** Binds the names in facts by Java's scoping rules (JLS 6), without a class path. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.bind;

import org.jspecify.annotations.NullMarked;
