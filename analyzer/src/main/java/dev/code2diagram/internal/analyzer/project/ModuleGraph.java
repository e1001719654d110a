package dev.code2diagram.internal.analyzer.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells which modules a source file can see through its module's dependencies, and how directly.
 */
public final class ModuleGraph {
  public static final int OUT_OF_SIGHT = Integer.MAX_VALUE;

  private final Map<String, List<String>> dependsOn;
  private final Map<String, List<String>> testsDependOn;
  private final Set<String> undeclared;
  private final Map<Origin, Map<String, Integer>> distances = new ConcurrentHashMap<>();

  ModuleGraph(
      Map<String, List<String>> dependsOn,
      Map<String, List<String>> testsDependOn,
      Set<String> undeclared) {
    this.dependsOn = dependsOn;
    this.testsDependOn = testsDependOn;
    this.undeclared = undeclared;
  }

  /**
   * Returns the number of dependency steps between the modules of two files: 0 within one module,
   * and {@link #OUT_OF_SIGHT} if no chain of dependencies leads there.
   */
  public int distance(SourceFile from, SourceFile to) {
    if (from.module().equals(to.module())) {
      return 0;
    }
    return distances
        .computeIfAbsent(new Origin(from.module(), from.inTestSet()), this::search)
        .getOrDefault(to.module(), OUT_OF_SIGHT);
  }

  /** Tells whether no build file says what this module depends on. */
  public boolean isUndeclared(String module) {
    return undeclared.contains(module);
  }

  private Map<String, Integer> search(Origin origin) {
    Map<String, Integer> found = new HashMap<>();
    List<String> ring = new ArrayList<>(dependsOn.getOrDefault(origin.module(), List.of()));
    if (origin.tests()) {
      ring.addAll(testsDependOn.getOrDefault(origin.module(), List.of()));
    }
    for (int distance = 1; !ring.isEmpty(); distance++) {
      List<String> next = new ArrayList<>();
      for (String module : ring) {
        if (found.putIfAbsent(module, distance) == null) {
          next.addAll(dependsOn.getOrDefault(module, List.of()));
        }
      }
      ring = next;
    }
    return found;
  }

  private record Origin(String module, boolean tests) {}
}
