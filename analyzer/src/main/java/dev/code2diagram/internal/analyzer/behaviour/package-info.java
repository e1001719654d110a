/** Joins what the recognisers find into flows, data, errors, settings and outside systems. */
@NullMarked
package dev.code2diagram.internal.analyzer.behaviour;

import org.jspecify.annotations.NullMarked;
