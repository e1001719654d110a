/** A diagram in the making, and the words that describe its parts. */
@NullMarked
package dev.code2diagram.internal.reader.draft;

import org.jspecify.annotations.NullMarked;
