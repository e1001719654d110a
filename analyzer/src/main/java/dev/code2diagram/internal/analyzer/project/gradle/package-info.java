/**
 * Reads Gradle builds without running Gradle. Groovy and Kotlin scripts are read as statements and
 * blocks, which both languages share, because their real parsers come only with their compilers.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.project.gradle;

import org.jspecify.annotations.NullMarked;
