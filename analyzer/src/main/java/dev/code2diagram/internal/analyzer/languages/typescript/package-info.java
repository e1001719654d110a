/** The front end for TypeScript and JavaScript. */
@NullMarked
package dev.code2diagram.internal.analyzer.languages.typescript;

import org.jspecify.annotations.NullMarked;
