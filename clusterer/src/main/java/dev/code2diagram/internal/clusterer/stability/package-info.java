/**
 * Keeps domains stable between runs, by applying the user's pins and the previous run's domains to
 * the computed grouping.
 */
@NullMarked
package dev.code2diagram.internal.clusterer.stability;

import org.jspecify.annotations.NullMarked;
