/** Finds and decodes a repository's files. Nothing else in the analyzer touches the disk. */
@NullMarked
package dev.code2diagram.internal.analyzer.files;

import org.jspecify.annotations.NullMarked;
