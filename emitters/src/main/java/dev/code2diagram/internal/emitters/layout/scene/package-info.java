/**
 * A laid-out diagram and the styles to draw it in, which is all that the writer of an output format
 * needs.
 */
@NullMarked
package dev.code2diagram.internal.emitters.layout.scene;

import org.jspecify.annotations.NullMarked;
