/** The front end for Rust. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.rust;

import org.jspecify.annotations.NullMarked;
