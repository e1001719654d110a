/** Reads git's files with JGit. No program, hook or filter is run, and nothing is written. */
@NullMarked
package dev.code2diagram.internal.analyzer.git;

import org.jspecify.annotations.NullMarked;
