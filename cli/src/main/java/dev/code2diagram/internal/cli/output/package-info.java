/** Puts results on disk: only when complete, and never over anyone else's work. */
@NullMarked
package dev.code2diagram.internal.cli.output;

import org.jspecify.annotations.NullMarked;
