/** The one description of a diagram, free of formats, coordinates and Java. */
@NullMarked
package dev.code2diagram.internal.emitters.view.diagram;

import org.jspecify.annotations.NullMarked;
