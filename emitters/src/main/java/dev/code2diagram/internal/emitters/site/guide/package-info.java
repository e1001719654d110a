/** What a newcomer is told, before it is put into HTML or Markdown. */
@NullMarked
package dev.code2diagram.internal.emitters.site.guide;

import org.jspecify.annotations.NullMarked;
