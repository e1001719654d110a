/**
 * Recognisers of mapped tables, of calls that reach a store, and of the JSON that types are written
 * as.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks.data;

import org.jspecify.annotations.NullMarked;
