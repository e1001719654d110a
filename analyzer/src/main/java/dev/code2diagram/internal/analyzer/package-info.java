/** From a repository to its model: files, build files, layout, then each language's sources. */
@NullMarked
package dev.code2diagram.internal.analyzer;

import org.jspecify.annotations.NullMarked;
