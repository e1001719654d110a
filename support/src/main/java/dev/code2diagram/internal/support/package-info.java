/** Helpers that every stage needs and that know nothing of the model: threads, caching and text. */
@NullMarked
package dev.code2diagram.internal.support;

import org.jspecify.annotations.NullMarked;
