package dev.code2diagram.internal.clusterer;

import java.util.List;

/**
 * A place in the one tree: a module's words, then the package below the module's root.
 *
 * @param moduleWords how many of the steps come from the module
 * @param leftOver whether most of its module was pooled under concepts, and this is the glue that
 *     remains
 */
record TreePath(List<String> steps, int moduleWords, boolean leftOver) {
  TreePath(List<String> steps, int moduleWords) {
    this(steps, moduleWords, false);
  }

  boolean isSatellite() {
    return moduleWords > 0 && CommonWords.SATELLITES.contains(steps.get(0));
  }

  List<String> packageSteps() {
    return steps.subList(moduleWords, steps.size());
  }
}
