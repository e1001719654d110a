/** Works out what to tell a newcomer about a codebase, independently of HTML and Markdown. */
@NullMarked
package dev.code2diagram.internal.emitters.site.guide;

import org.jspecify.annotations.NullMarked;
