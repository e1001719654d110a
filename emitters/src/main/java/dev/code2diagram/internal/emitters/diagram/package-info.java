/** The one description of a diagram, free of formats, coordinates and Java. */
@NullMarked
package dev.code2diagram.internal.emitters.diagram;

import org.jspecify.annotations.NullMarked;
