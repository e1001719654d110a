/** What diff and check print, for people and for CI. */
@NullMarked
package dev.code2diagram.internal.cli.report;

import org.jspecify.annotations.NullMarked;
