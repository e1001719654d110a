/**
 * The data that all steps of clustering share: the weighted graph of types, their paths in the tree
 * of modules and packages, clusters of types, and lists of common words.
 */
@NullMarked
package dev.code2diagram.internal.clusterer.graph;

import org.jspecify.annotations.NullMarked;
