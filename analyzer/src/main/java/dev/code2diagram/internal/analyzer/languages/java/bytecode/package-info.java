/**
 * Class files as facts, read by ClassGraph without loading a class. They have declarations but no
 * bodies.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.bytecode;

import org.jspecify.annotations.NullMarked;
