/** A diagram in the making, and the words that describe its parts. */
@NullMarked
package dev.code2diagram.internal.diagramimport.draft;

import org.jspecify.annotations.NullMarked;
