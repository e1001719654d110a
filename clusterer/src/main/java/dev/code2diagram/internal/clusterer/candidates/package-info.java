/**
 * Splits the code into clusters of types, and merges the clusters into a few candidates for
 * domains.
 */
@NullMarked
package dev.code2diagram.internal.clusterer.candidates;

import org.jspecify.annotations.NullMarked;
