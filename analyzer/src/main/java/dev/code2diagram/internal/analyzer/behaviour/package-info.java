/**
 * Runs the recognisers, and gathers what they find into routes, flows, tables, errors and settings.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.behaviour;

import org.jspecify.annotations.NullMarked;
