/** Markdown for GitHub and its like. */
@NullMarked
package dev.code2diagram.internal.emitters.markdown;

import org.jspecify.annotations.NullMarked;
