package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dependency;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The items and the dependencies between them. */
final class Graph {
  static final int FEWEST_DOMAINS = 4;
  static final int MOST_DOMAINS = 6;

  /** No part should hold more than this share, unless it cannot be split. */
  static final double LARGEST_SHARE = 0.6;

  /** Below this many types there are rarely four honest parts. */
  private static final int SMALL = 20;

  final List<Item> items;
  final List<Edge> edges;
  final double total;

  /** A dependency on what everything uses says little, so it weighs 1/√fan-in. */
  record Edge(int from, int to, double weight) {}

  private Graph(List<Item> items, List<Edge> edges) {
    this.items = items;
    this.edges = edges;
    this.total = Item.weight(items);
  }

  static Graph of(Codebase codebase, List<Item> items) {
    Map<String, Integer> indexById = new HashMap<>();
    items.forEach(item -> indexById.put(item.type().id(), item.index()));
    codebase
        .topLevelTypes()
        .forEach((id, top) -> indexById.put(id, indexById.getOrDefault(top.id(), -1)));
    Set<Edge> pairs = new LinkedHashSet<>();
    int[] fanIn = new int[items.size()];
    for (Dependency dependency : codebase.dependencies()) {
      int from = indexById.getOrDefault(dependency.from(), -1);
      int to = indexById.getOrDefault(dependency.to(), -1);
      if (from >= 0 && to >= 0 && from != to && pairs.add(new Edge(from, to, 1))) {
        fanIn[to]++;
      }
    }
    return new Graph(
        items,
        pairs.stream()
            .map(pair -> new Edge(pair.from(), pair.to(), 1 / Math.sqrt(fanIn[pair.to()])))
            .toList());
  }

  boolean isSmall() {
    return items.size() < SMALL;
  }

  /** Too little to be a domain of its own. */
  boolean isTiny(double weight) {
    return weight < Math.max(0.02 * total, Math.min(isSmall() ? 1.5 : 2.5, total / 8));
  }

  /** For each item, the position of the part that holds it, or -1. */
  int[] positions(List<List<Item>> parts) {
    int[] positions = new int[items.size()];
    Arrays.fill(positions, -1);
    for (int at = 0; at < parts.size(); at++) {
      for (Item item : parts.get(at)) {
        positions[item.index()] = at;
      }
    }
    return positions;
  }
}
