/**
 * Finds the architectural changes between two versions of a codebase, for {@code diff} and for
 * snapshots.
 */
@NullMarked
package dev.code2diagram.internal.checks.changes;

import org.jspecify.annotations.NullMarked;
