/**
 * Kotlin as the facts that Java has, much as its compiler maps it to the JVM, so that one index
 * binds both.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.kotlin;

import org.jspecify.annotations.NullMarked;
