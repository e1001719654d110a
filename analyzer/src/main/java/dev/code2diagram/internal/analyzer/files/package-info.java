/**
 * Finds and decodes a repository's files. The rest of the analyzer reads them through this package.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.files;

import org.jspecify.annotations.NullMarked;
