/** From a codebase to diagrams, pages and Markdown. */
@NullMarked
package dev.code2diagram.internal.emitters;

import org.jspecify.annotations.NullMarked;
