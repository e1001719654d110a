package dev.code2diagram.internal.emitters.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many dependencies run from each node of a diagram to each other. */
final class Traffic {
  final List<String> ids;
  private final Map<String, Integer> positions = new HashMap<>();
  private final int[][] counts;

  Traffic(List<String> ids) {
    this.ids = List.copyOf(ids);
    this.counts = new int[ids.size()][ids.size()];
    ids.forEach(id -> positions.put(id, positions.size()));
  }

  /** Ends that are not in the diagram, or are the same node, are passed over. */
  void add(@Nullable String from, @Nullable String to, int count) {
    int source = positions.getOrDefault(from, -1);
    int target = positions.getOrDefault(to, -1);
    if (source >= 0 && target >= 0 && source != target) {
      counts[source][target] += count;
    }
  }

  int count(int from, int to) {
    return counts[from][to];
  }

  IntStream nodes() {
    return IntStream.range(0, ids.size());
  }

  /** The number of ordered pairs with any dependency. */
  long pairs() {
    return nodes().mapToLong(from -> nodes().filter(to -> counts[from][to] > 0).count()).sum();
  }

  /**
   * For each node its place from top to bottom, so that little weight points upwards. Moves one
   * node at a time while that helps: sifting, after Brandenburg and Hanauer, "Sorting heuristics
   * for the feedback arc set problem" (2011).
   */
  int[] places() {
    List<Integer> order =
        new ArrayList<>(
            nodes()
                .boxed()
                .sorted(
                    Comparator.comparingInt(
                        node ->
                            nodes().map(other -> counts[other][node] - counts[node][other]).sum()))
                .toList());
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int node = 0; node < ids.size(); node++) {
        moved |= sift(order, node);
      }
    }
    return nodes().map(order::indexOf).toArray();
  }

  private boolean sift(List<Integer> order, int node) {
    int current = order.indexOf(node);
    order.remove(current);
    int[] costs = new int[order.size() + 1];
    for (int at = 0; at < order.size(); at++) {
      costs[at + 1] = costs[at] + counts[node][order.get(at)] - counts[order.get(at)][node];
    }
    int best = current;
    for (int at = 0; at < costs.length; at++) {
      best = costs[at] < costs[best] ? at : best;
    }
    order.add(best, node);
    return best != current;
  }
}
