/** Recognisers of the HTTP routes that annotations and configuration files declare on the JVM. */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks.routes;

import org.jspecify.annotations.NullMarked;
