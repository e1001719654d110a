/** The Maven goals. Their names and parameters are public; these classes are not. */
@NullMarked
package dev.code2diagram.internal.maven;

import org.jspecify.annotations.NullMarked;
