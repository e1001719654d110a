/** Chooses what each diagram shows and what it leaves out. */
@NullMarked
package dev.code2diagram.internal.emitters.view;

import org.jspecify.annotations.NullMarked;
