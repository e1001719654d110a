/** Excalidraw scenes whose arrows and labels stay attached when a box is dragged. */
@NullMarked
package dev.code2diagram.internal.emitters.format.excalidraw;

import org.jspecify.annotations.NullMarked;
