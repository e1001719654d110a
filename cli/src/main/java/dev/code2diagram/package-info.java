/**
 * The Java API: all that is public outside {@code internal} keeps working in every later release.
 */
@NullMarked
package dev.code2diagram;

import org.jspecify.annotations.NullMarked;
