/**
 * Parses Kotlin into the same records as Java, much as the Kotlin compiler maps it to the JVM, so
 * that one binder handles both languages.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.kotlin;

import org.jspecify.annotations.NullMarked;
