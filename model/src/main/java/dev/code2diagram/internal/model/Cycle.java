package dev.code2diagram.internal.model;

import java.util.List;

/**
 * A dependency cycle: domains or packages that all depend on each other, directly or indirectly.
 *
 * @param members domain ids or package names, ordered so that most dependencies point forwards
 * @param cuts the dependencies that point backwards in that order, lightest first. Removing them
 *     would break the cycle.
 */
public record Cycle(Level level, List<String> members, List<Cut> cuts) {
  public Cycle {
    members = List.copyOf(members);
    cuts = List.copyOf(cuts);
  }

  /** Whether a cycle is made of domains or of packages. */
  public enum Level {
    DOMAIN,
    PACKAGE
  }

  /**
   * The dependencies of one member of a cycle on another, which would have to be removed to break
   * the cycle.
   *
   * @param count the number of dependencies between top-level types
   * @param examples the first few of those dependencies
   */
  public record Cut(String from, String to, int count, List<Dependency> examples) {
    public Cut {
      examples = List.copyOf(examples);
    }
  }

  /** Returns how many dependencies between types would have to be removed to break the cycle. */
  public int cost() {
    return cuts.stream().mapToInt(Cut::count).sum();
  }
}
