/** Java: parse each file to facts on all cores, then bind names over an index of all facts. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java;

import org.jspecify.annotations.NullMarked;
