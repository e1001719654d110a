/**
 * Discovers what a repository consists of: its modules, the source files to read, and what each of
 * them is for.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.project;

import org.jspecify.annotations.NullMarked;
