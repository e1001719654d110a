/** What the reader of any language needs: threads to work on, and someone to tell how far it is. */
@NullMarked
package dev.code2diagram.internal.analyzer.language;

import org.jspecify.annotations.NullMarked;
