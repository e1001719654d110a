/**
 * Formats the results of the {@code diff} and {@code check} commands for terminals and for CI
 * systems.
 */
@NullMarked
package dev.code2diagram.internal.cli.report;

import org.jspecify.annotations.NullMarked;
