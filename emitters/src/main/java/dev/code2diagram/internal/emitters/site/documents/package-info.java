/** Converts the repository's own Markdown documents to HTML that is safe to put into a page. */
@NullMarked
package dev.code2diagram.internal.emitters.site.documents;

import org.jspecify.annotations.NullMarked;
