/**
 * Writes Excalidraw files whose arrows and labels stay attached when a box is dragged, and merges a
 * user's edits into a regenerated file.
 */
@NullMarked
package dev.code2diagram.internal.emitters.format.excalidraw;

import org.jspecify.annotations.NullMarked;
