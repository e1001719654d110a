/**
 * Groups a codebase into domains: the four to six parts that a maintainer would draw on a
 * whiteboard. {@link dev.code2diagram.internal.clusterer.Clusterer} runs the steps, which are in
 * the sub-packages.
 */
@NullMarked
package dev.code2diagram.internal.clusterer;

import org.jspecify.annotations.NullMarked;
