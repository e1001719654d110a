/**
 * What the front ends of TypeScript, Python, Go and Rust share. Each of them supplies a reader of
 * declarations, a reader of code and a resolver of imports; this package does the rest.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.shared;

import org.jspecify.annotations.NullMarked;
