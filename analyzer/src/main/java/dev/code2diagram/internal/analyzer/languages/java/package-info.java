/**
 * The front end for the JVM: it parses each file to facts, then binds names over an index of all
 * facts.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.java;

import org.jspecify.annotations.NullMarked;
