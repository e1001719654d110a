/** Compares two codebases. */
@NullMarked
package dev.code2diagram.internal.inspector.changes;

import org.jspecify.annotations.NullMarked;
