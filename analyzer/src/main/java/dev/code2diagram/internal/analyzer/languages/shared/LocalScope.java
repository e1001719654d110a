package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of code stands while it is linked: the local names in sight, the function around
 * it, and the list that its steps are added to.
 *
 * @param parent the scope around it, or null at the top of a file
 * @param function the innermost function, or null outside any
 */
record LocalScope(
    @Nullable LocalScope parent,
    Map<String, LinkedExpression> names,
    @Nullable LinkedFunction function,
    List<BodyStep> steps) {

  /** Returns a scope inside this one, for a block. */
  LocalScope inner() {
    return new LocalScope(this, new HashMap<>(), function, steps);
  }

  /** Returns the same scope with another list for its steps, as an arm or a loop's body needs. */
  LocalScope addingTo(List<BodyStep> otherSteps) {
    return new LocalScope(parent, names, function, otherSteps);
  }

  boolean isTopLevel() {
    return parent == null;
  }

  @Nullable LinkedExpression find(String name) {
    LinkedExpression own = names.get(name);
    return own != null || parent == null ? own : parent.find(name);
  }
}
