/** Mermaid that versions 10 to 12 all read. Mermaid does its own layout. */
@NullMarked
package dev.code2diagram.internal.emitters.format.mermaid;

import org.jspecify.annotations.NullMarked;
