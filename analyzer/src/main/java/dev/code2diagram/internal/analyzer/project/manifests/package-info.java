/** Reads the build files of npm, Python's tools, Go and Cargo. */
@NullMarked
package dev.code2diagram.internal.analyzer.project.manifests;

import org.jspecify.annotations.NullMarked;
