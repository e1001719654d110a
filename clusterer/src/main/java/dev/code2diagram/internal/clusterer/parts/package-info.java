/** The tree of the authors' own boundaries: families of modules, modules, packages and features. */
@NullMarked
package dev.code2diagram.internal.clusterer.parts;

import org.jspecify.annotations.NullMarked;
