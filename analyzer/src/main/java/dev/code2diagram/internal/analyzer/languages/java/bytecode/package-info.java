/**
 * Reads class files into the same records as parsed source, using ClassGraph and without loading
 * any class. The records have declarations but no method bodies.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java.bytecode;

import org.jspecify.annotations.NullMarked;
