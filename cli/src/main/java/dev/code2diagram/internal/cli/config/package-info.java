/** Reads, validates and writes the configuration file, {@code code2diagram.yaml}. */
@NullMarked
package dev.code2diagram.internal.cli.config;

import org.jspecify.annotations.NullMarked;
