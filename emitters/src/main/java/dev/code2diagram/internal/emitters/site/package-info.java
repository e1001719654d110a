/** Builds the static site, by preparing the data for the templates of the site-template module. */
@NullMarked
package dev.code2diagram.internal.emitters.site;

import org.jspecify.annotations.NullMarked;
