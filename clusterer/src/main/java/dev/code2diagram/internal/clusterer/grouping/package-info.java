/** Chooses where to cut the tree of parts and which parts to join, by one cost function. */
@NullMarked
package dev.code2diagram.internal.clusterer.grouping;

import org.jspecify.annotations.NullMarked;
