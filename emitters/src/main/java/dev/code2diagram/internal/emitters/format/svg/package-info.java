/** Writes diagrams as SVG that follows the reader's light or dark colour scheme. */
@NullMarked
package dev.code2diagram.internal.emitters.format.svg;

import org.jspecify.annotations.NullMarked;
