/**
 * Writes diagrams in Mermaid syntax that versions 10 to 12 can all read. Mermaid does its own
 * layout, so positions are not written.
 */
@NullMarked
package dev.code2diagram.internal.emitters.format.mermaid;

import org.jspecify.annotations.NullMarked;
