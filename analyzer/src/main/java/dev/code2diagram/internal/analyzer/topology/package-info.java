/** Joins the requests, stores and routes of all languages into what talks to what. */
@NullMarked
package dev.code2diagram.internal.analyzer.topology;

import org.jspecify.annotations.NullMarked;
