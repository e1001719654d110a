/**
 * Describes what a diagram contains, independently of file formats, coordinates and programming
 * languages.
 */
@NullMarked
package dev.code2diagram.internal.emitters.view.diagram;

import org.jspecify.annotations.NullMarked;
