/**
 * Points and rectangles, and the algorithms that find free space and route arrows between boxes.
 */
@NullMarked
package dev.code2diagram.internal.emitters.layout.geometry;

import org.jspecify.annotations.NullMarked;
