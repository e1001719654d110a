/**
 * Reads git repositories with JGit. No program, hook or filter is run, and nothing is written to
 * the repository.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.git;

import org.jspecify.annotations.NullMarked;
