/** Draws the SVG as pixels, with no browser and no installed font. */
@NullMarked
package dev.code2diagram.internal.emitters.format.png;

import org.jspecify.annotations.NullMarked;
