/** The weighted graph of types, which all steps of grouping share. */
@NullMarked
package dev.code2diagram.internal.clusterer.graph;

import org.jspecify.annotations.NullMarked;
