/** Readers of graph JSON, JSON Canvas, and Excalidraw scenes and libraries. */
@NullMarked
package dev.code2diagram.internal.diagramimport.json;

import org.jspecify.annotations.NullMarked;
