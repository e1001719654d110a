/** The front end for Go. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.go;

import org.jspecify.annotations.NullMarked;
