/**
 * TypeScript, JavaScript, Python, Go and Rust: what each file declares, imports and serves, without
 * the types of expressions.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.polyglot;

import org.jspecify.annotations.NullMarked;
