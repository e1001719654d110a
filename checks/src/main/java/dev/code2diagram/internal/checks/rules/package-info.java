/** Checks a codebase against rules. */
@NullMarked
package dev.code2diagram.internal.checks.rules;

import org.jspecify.annotations.NullMarked;
