/**
 * Caches results between runs in the user's cache folder. Deleting the cache only makes the next
 * run slower.
 */
@NullMarked
package dev.code2diagram.internal.cli.cache;

import org.jspecify.annotations.NullMarked;
