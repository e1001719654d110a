/**
 * Computes the coordinates of a diagram's boxes, zones, arrows and labels. Graphs are laid out with
 * ELK, the Eclipse Layout Kernel. A generated diagram may have its texts shortened to fit; an
 * authored diagram, which a user wrote or drew, keeps all of its text.
 */
@NullMarked
package dev.code2diagram.internal.emitters.layout;

import org.jspecify.annotations.NullMarked;
