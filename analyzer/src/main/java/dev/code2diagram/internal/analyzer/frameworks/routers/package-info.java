/**
 * Recognisers of the HTTP routes that code registers by calling a router, as with Express or Gin.
 */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks.routers;

import org.jspecify.annotations.NullMarked;
