package dev.code2diagram.internal.checks.rules;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * What may go on breaking the rules. It holds names and no lines, so edits around them do not
 * matter.
 *
 * @param dependencies such as {@code shop.Cart -> shop.web.Page}
 * @param cycles each step of each cycle, such as {@code packages shop.a -> shop.b}
 */
public record ViolationBaseline(NavigableSet<String> dependencies, NavigableSet<String> cycles) {
  public static ViolationBaseline empty() {
    return new ViolationBaseline(new TreeSet<>(), new TreeSet<>());
  }

  public int size() {
    return dependencies.size() + cycles.size();
  }

  /** How many of its entries the other has too. */
  public int sharedWith(ViolationBaseline other) {
    return (int)
        (dependencies.stream().filter(other.dependencies::contains).count()
            + cycles.stream().filter(other.cycles::contains).count());
  }
}
