package dev.code2diagram.internal.model;

import java.util.List;

/**
 * Domains or packages of which each depends on all the others, however indirectly.
 *
 * @param members domain ids or package names, in the order in which most dependencies run
 * @param cuts what runs against that order; without these, no cycle remains. Lightest first.
 */
public record Cycle(Level level, List<String> members, List<Cut> cuts) {
  public Cycle {
    members = List.copyOf(members);
    cuts = List.copyOf(cuts);
  }

  /** What the members are. */
  public enum Level {
    DOMAIN,
    PACKAGE
  }

  /**
   * All that one member needs of another.
   *
   * @param count pairs of top-level types
   * @param examples the first few of them
   */
  public record Cut(String from, String to, int count, List<Dependency> examples) {
    public Cut {
      examples = List.copyOf(examples);
    }
  }

  /** How many dependencies between types would have to go. */
  public int cost() {
    return cuts.stream().mapToInt(Cut::count).sum();
  }
}
