package dev.code2diagram.internal.clusterer.graph;

import java.util.List;

/**
 * A type's position in the combined tree of modules and packages: the words of its module's name,
 * followed by its package below the module's root package.
 *
 * @param moduleWords how many of the steps come from the module's name
 * @param leftOver whether this is glue code that stayed behind when much of its module was
 *     regrouped by repeated packages
 */
public record TreePath(List<String> steps, int moduleWords, boolean leftOver) {
  public TreePath(List<String> steps, int moduleWords) {
    this(steps, moduleWords, false);
  }

  public boolean isAddOn() {
    return moduleWords > 0 && CommonWords.ADD_ONS.contains(steps.get(0));
  }

  public List<String> packageSteps() {
    return steps.subList(moduleWords, steps.size());
  }
}
