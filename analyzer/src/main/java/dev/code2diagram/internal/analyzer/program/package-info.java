/**
 * The code of a repository in all languages, after its names have been resolved. Front ends fill
 * it, and it is all that a framework's recogniser sees of the code.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.program;

import org.jspecify.annotations.NullMarked;
