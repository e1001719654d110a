/** The repository's own Markdown as HTML that is safe to put into a page. */
@NullMarked
package dev.code2diagram.internal.emitters.site.documents;

import org.jspecify.annotations.NullMarked;
