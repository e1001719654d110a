/** Markdown for GitHub and its like. */
@NullMarked
package dev.code2diagram.internal.emitters.site.markdown;

import org.jspecify.annotations.NullMarked;
