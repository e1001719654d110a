/** Syntax trees from tree-sitter, whose native code is loaded when the first is asked for. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.syntax;

import org.jspecify.annotations.NullMarked;
