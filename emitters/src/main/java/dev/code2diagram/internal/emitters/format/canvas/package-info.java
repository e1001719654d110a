/** Writes JSON Canvas 1.0, which Obsidian opens. */
@NullMarked
package dev.code2diagram.internal.emitters.format.canvas;

import org.jspecify.annotations.NullMarked;
