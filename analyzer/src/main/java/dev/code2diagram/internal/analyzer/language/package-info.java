/** What the reader of any language gives back, and the threads that it works on. */
@NullMarked
package dev.code2diagram.internal.analyzer.language;

import org.jspecify.annotations.NullMarked;
