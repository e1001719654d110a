package dev.code2diagram.internal.clusterer;

import java.util.List;

/**
 * A place in the one tree: a module's words, then the package below the module's root.
 *
 * @param moduleWords how many of the steps come from the module
 */
record Address(List<String> steps, int moduleWords) {}
