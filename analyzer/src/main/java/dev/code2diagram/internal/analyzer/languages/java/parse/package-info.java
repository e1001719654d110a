/** From text to facts. The only package that knows JavaParser's syntax tree of classes. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.parse;

import org.jspecify.annotations.NullMarked;
