package dev.code2diagram.internal.clusterer.stability;

import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.TypeSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Determines which types the user's selectors pin to which domain. The most specific selector wins,
 * and among equally specific ones the first.
 */
final class SelectorMatcher {
  private static final int MODULE_RANK = 1;
  private static final int PACKAGE_RANK = 2;
  private static final int TYPE_PATTERN_RANK = 3;
  private static final int EXACT_TYPE_RANK = 4;

  /** The number of low bits of a specificity that hold the length of the pattern. */
  private static final int LENGTH_BITS = 20;

  /**
   * For each type's index, the id of the domain that it is pinned to, or null if it is not pinned.
   */
  final @Nullable String[] pinned;

  final List<Diagnostic> warnings = new ArrayList<>();

  SelectorMatcher(List<PinnedDomain> pins, List<TypeNode> nodes) {
    pinned = new String[nodes.size()];
    int[] specificity = new int[nodes.size()];
    for (PinnedDomain pin : pins) {
      for (TypeSelector selector : pin.members()) {
        Predicate<CodeType> matches = selector.matcher();
        List<TypeNode> matched = nodes.stream().filter(node -> matches.test(node.type())).toList();
        int own = specificity(selector);
        for (TypeNode node : matched) {
          if (own > specificity[node.index()]) {
            specificity[node.index()] = own;
            pinned[node.index()] = pin.id();
          }
        }
        if (matched.isEmpty()) {
          warnings.add(
              Diagnostic.warning(
                  pin.file(),
                  selector.line(),
                  selector.noMatchMessage(nodes.stream().map(TypeNode::type).toList())));
        }
      }
    }
  }

  /**
   * Returns a positive rank for a selector: by its scope first, and then by the length of its
   * literal text.
   */
  private static int specificity(TypeSelector selector) {
    String literal = selector.pattern().replace("*", "");
    return (scopeRank(selector) << LENGTH_BITS) + literal.length();
  }

  private static int scopeRank(TypeSelector selector) {
    if (selector.kind() == TypeSelector.Kind.MODULE) {
      return MODULE_RANK;
    }
    // A type pattern such as "shop.*" selects a whole package, and is no more specific than that.
    if (selector.kind() == TypeSelector.Kind.PACKAGE || selector.pattern().endsWith(".*")) {
      return PACKAGE_RANK;
    }
    return selector.pattern().contains("*") ? TYPE_PATTERN_RANK : EXACT_TYPE_RANK;
  }
}
