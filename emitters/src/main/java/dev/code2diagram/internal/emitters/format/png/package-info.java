/** Renders a diagram's SVG as a PNG image, without a browser or any installed font. */
@NullMarked
package dev.code2diagram.internal.emitters.format.png;

import org.jspecify.annotations.NullMarked;
