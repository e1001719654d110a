/** Writes the Markdown output, for GitHub and similar code hosts. */
@NullMarked
package dev.code2diagram.internal.emitters.site.markdown;

import org.jspecify.annotations.NullMarked;
