package dev.code2diagram.internal.inspector.rules;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * What may go on breaking the rules. It holds names and no lines, so edits around them do not
 * matter.
 *
 * @param dependencies such as {@code shop.Cart -> shop.web.Page}
 * @param cycles each step of each cycle, such as {@code packages shop.a -> shop.b}
 */
public record Baseline(NavigableSet<String> dependencies, NavigableSet<String> cycles) {
  public static Baseline empty() {
    return new Baseline(new TreeSet<>(), new TreeSet<>());
  }

  public int size() {
    return dependencies.size() + cycles.size();
  }

  /** How many of its entries the other has too. */
  public int sharedWith(Baseline other) {
    return (int)
        (dependencies.stream().filter(other.dependencies::contains).count()
            + cycles.stream().filter(other.cycles::contains).count());
  }
}
