/** Turns the model of a codebase into diagram files, a static site and Markdown pages. */
@NullMarked
package dev.code2diagram.internal.emitters;

import org.jspecify.annotations.NullMarked;
