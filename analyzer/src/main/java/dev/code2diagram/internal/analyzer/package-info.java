/** Turns a repository into its model. {@code Analyzer} runs the stages, and lists the languages. */
@NullMarked
package dev.code2diagram.internal.analyzer;

import org.jspecify.annotations.NullMarked;
