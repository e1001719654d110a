/**
 * Utilities for threads, caching and text that every stage needs and that do not depend on the
 * model.
 */
@NullMarked
package dev.code2diagram.internal.support;

import org.jspecify.annotations.NullMarked;
