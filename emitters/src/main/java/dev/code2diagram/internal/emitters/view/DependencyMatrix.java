package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the dependencies from each node of a diagram to each other node. */
final class DependencyMatrix {
  final List<String> ids;
  private final Map<String, Integer> positions = new HashMap<>();
  private final int[][] counts;
  private int first = -1;

  DependencyMatrix(List<String> ids) {
    this.ids = List.copyOf(ids);
    this.counts = new int[ids.size()][ids.size()];
    ids.forEach(id -> positions.put(id, positions.size()));
  }

  /**
   * Adds dependencies between two nodes. They are ignored if either node is not in the diagram, or
   * if both are the same.
   */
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

  /** Returns the number of ordered pairs of nodes that have a dependency. */
  long pairs() {
    return nodes().mapToLong(from -> nodes().filter(to -> counts[from][to] > 0).count()).sum();
  }

  /**
   * Returns each node's position from top to bottom, chosen so that few dependencies point upwards.
   */
  int[] places() {
    int[] places = FeedbackArcOrder.positions(ids.size(), edges());
    int before = first < 0 ? 0 : places[first];
    Arrays.setAll(
        places, node -> node == first ? 0 : places[node] + (places[node] < before ? 1 : 0));
    return places;
  }

  /** Puts a node before all others in the order of {@link #places}. */
  void putFirst(String id) {
    first = ids.indexOf(id);
  }

  List<FeedbackArcOrder.Edge> edges() {
    return nodes()
        .boxed()
        .flatMap(
            from ->
                nodes()
                    .filter(to -> counts[from][to] > 0)
                    .mapToObj(to -> new FeedbackArcOrder.Edge(from, to, counts[from][to])))
        .toList();
  }
}
