/**
 * The views. Each builds one kind of diagram from the model, choosing what to show and what to
 * leave out.
 */
@NullMarked
package dev.code2diagram.internal.emitters.view;

import org.jspecify.annotations.NullMarked;
