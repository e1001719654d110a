/** An application's configuration files. Values stay inside the analyzer. */
@NullMarked
package dev.code2diagram.internal.analyzer.config;

import org.jspecify.annotations.NullMarked;
