/**
 * Reads Maven builds, with their parents, properties, profiles and scopes, from the POMs in the
 * repository alone.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.project.maven;

import org.jspecify.annotations.NullMarked;
