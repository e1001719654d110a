/**
 * The public Java API of code2diagram. Everything that is public outside {@code internal} keeps
 * working in every later release.
 */
@NullMarked
package dev.code2diagram;

import org.jspecify.annotations.NullMarked;
