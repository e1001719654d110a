/** Checks a codebase against rules. */
@NullMarked
package dev.code2diagram.internal.inspector.rules;

import org.jspecify.annotations.NullMarked;
