/** Which files are sources, which module each belongs to, and what it is for. */
@NullMarked
package dev.code2diagram.internal.analyzer.project;

import org.jspecify.annotations.NullMarked;
