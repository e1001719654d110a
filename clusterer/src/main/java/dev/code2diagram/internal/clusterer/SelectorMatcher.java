package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.TypeSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which items the user's selectors claim. The most specific selector wins, and of equals the first.
 */
final class SelectorMatcher {
  /** For each item, the id of the domain that it is pinned to; null when it is free. */
  final @Nullable String[] pinned;

  final List<Diagnostic> warnings = new ArrayList<>();

  SelectorMatcher(List<PinnedDomain> pins, List<TypeNode> items) {
    pinned = new String[items.size()];
    int[] firmness = new int[items.size()];
    for (PinnedDomain pin : pins) {
      for (TypeSelector selector : pin.members()) {
        Predicate<CodeType> matches = selector.matcher();
        List<TypeNode> claimed = items.stream().filter(item -> matches.test(item.type())).toList();
        int own = firmness(selector);
        for (TypeNode item : claimed) {
          if (own > firmness[item.index()]) {
            firmness[item.index()] = own;
            pinned[item.index()] = pin.id();
          }
        }
        if (claimed.isEmpty()) {
          warnings.add(
              Diagnostic.warning(
                  pin.file(),
                  selector.line(),
                  selector.complaint(items.stream().map(TypeNode::type).toList())));
        }
      }
    }
  }

  private static int firmness(TypeSelector selector) {
    String literal = selector.pattern().replace("*", "");
    int kind =
        switch (selector.kind()) {
          case MODULE -> 1;
          case PACKAGE -> 2;
          // All types of one package are a package; a name or a part of one says more.
          case TYPE ->
              selector.pattern().endsWith(".*") ? 2 : literal.equals(selector.pattern()) ? 4 : 3;
        };
    return (kind << 20) + literal.length();
  }
}
