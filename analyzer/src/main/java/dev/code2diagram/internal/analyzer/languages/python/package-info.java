/** The front end for Python. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.python;

import org.jspecify.annotations.NullMarked;
