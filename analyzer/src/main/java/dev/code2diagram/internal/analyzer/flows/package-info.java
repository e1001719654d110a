/** Follows each entry point through the program, to list what happens when it runs. */
@NullMarked
package dev.code2diagram.internal.analyzer.flows;

import org.jspecify.annotations.NullMarked;
