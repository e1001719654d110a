/** What the reader of any language needs: someone to tell how far it is. */
@NullMarked
package dev.code2diagram.internal.analyzer.language;

import org.jspecify.annotations.NullMarked;
