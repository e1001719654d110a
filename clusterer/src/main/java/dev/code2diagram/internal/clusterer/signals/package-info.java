/**
 * Derives the evidence that clustering relies on: where each type sits among the modules and
 * packages, how much it weighs, and how similar the names of types are.
 */
@NullMarked
package dev.code2diagram.internal.clusterer.signals;

import org.jspecify.annotations.NullMarked;
