/** Recognisers of the entry points that are not HTTP routes: listeners, schedules and commands. */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import org.jspecify.annotations.NullMarked;
