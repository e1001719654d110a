/** Groups a codebase into the four to six parts that a maintainer would write on a whiteboard. */
@NullMarked
package dev.code2diagram.internal.clusterer;

import org.jspecify.annotations.NullMarked;
