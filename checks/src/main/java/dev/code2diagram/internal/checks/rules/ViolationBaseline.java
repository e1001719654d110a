package dev.code2diagram.internal.checks.rules;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The known rule violations that a check lets pass. They are recorded by name and not by line, so
 * unrelated edits do not affect them.
 *
 * @param dependencies entries such as {@code shop.Cart -> shop.web.Page}, {@code shop.Cart ->
 *     library com.stripe} or {@code service cart -> service bank}
 * @param cycles every edge of every cycle, such as {@code packages shop.a -> shop.b}
 */
public record ViolationBaseline(NavigableSet<String> dependencies, NavigableSet<String> cycles) {
  public static ViolationBaseline empty() {
    return new ViolationBaseline(new TreeSet<>(), new TreeSet<>());
  }

  public int size() {
    return dependencies.size() + cycles.size();
  }

  /** Returns how many entries this baseline has in common with the other. */
  public int sharedWith(ViolationBaseline other) {
    return (int)
        (dependencies.stream().filter(other.dependencies::contains).count()
            + cycles.stream().filter(other.cycles::contains).count());
  }
}
