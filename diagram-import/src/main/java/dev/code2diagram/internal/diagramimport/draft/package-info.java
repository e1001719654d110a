/**
 * The mutable draft of a diagram that importers fill, the keywords that describe its parts, and its
 * conversion into a finished diagram.
 */
@NullMarked
package dev.code2diagram.internal.diagramimport.draft;

import org.jspecify.annotations.NullMarked;
