/**
 * The front ends, one for each language. A front end parses files to facts that can be cached, and
 * links those facts into the program. It knows no framework.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.languages;

import org.jspecify.annotations.NullMarked;
