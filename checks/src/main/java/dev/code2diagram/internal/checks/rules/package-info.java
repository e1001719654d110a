/** Checks a codebase against the architecture rules in the user's configuration. */
@NullMarked
package dev.code2diagram.internal.checks.rules;

import org.jspecify.annotations.NullMarked;
