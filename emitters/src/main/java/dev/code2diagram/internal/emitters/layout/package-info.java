/** Gives a diagram its coordinates, with ELK for everything that has arrows. */
@NullMarked
package dev.code2diagram.internal.emitters.layout;

import org.jspecify.annotations.NullMarked;
