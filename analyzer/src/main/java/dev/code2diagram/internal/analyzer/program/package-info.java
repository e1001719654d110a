/** A repository after binding, as plain values. This is all that a framework's recogniser sees. */
@NullMarked
package dev.code2diagram.internal.analyzer.program;

import org.jspecify.annotations.NullMarked;
