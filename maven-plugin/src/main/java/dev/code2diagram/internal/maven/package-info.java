/**
 * The goals of the Maven plugin. The names and parameters of the goals are a public interface, but
 * these classes are not.
 */
@NullMarked
package dev.code2diagram.internal.maven;

import org.jspecify.annotations.NullMarked;
