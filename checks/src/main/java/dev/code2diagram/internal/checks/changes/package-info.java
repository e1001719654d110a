/** Compares two codebases. */
@NullMarked
package dev.code2diagram.internal.checks.changes;

import org.jspecify.annotations.NullMarked;
