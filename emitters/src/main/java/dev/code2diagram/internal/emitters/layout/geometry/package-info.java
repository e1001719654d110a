/** Points and rectangles, and the search for free room and free ways between them. */
@NullMarked
package dev.code2diagram.internal.emitters.layout.geometry;

import org.jspecify.annotations.NullMarked;
