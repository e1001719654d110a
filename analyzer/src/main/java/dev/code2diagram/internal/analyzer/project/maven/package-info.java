/** Maven: parents, properties, profiles and scopes, from the POMs on disk alone. */
@NullMarked
package dev.code2diagram.internal.analyzer.project.maven;

import org.jspecify.annotations.NullMarked;
