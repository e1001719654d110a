/**
 * What a recogniser of a framework may look at, and what it reports. The recognisers are below this
 * package.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks;

import org.jspecify.annotations.NullMarked;
