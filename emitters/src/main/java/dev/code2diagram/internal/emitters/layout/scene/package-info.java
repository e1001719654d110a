/** A diagram with coordinates and colours: all that a writer needs. */
@NullMarked
package dev.code2diagram.internal.emitters.layout.scene;

import org.jspecify.annotations.NullMarked;
