package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many dependencies run from each node of a diagram to each other. */
final class DependencyMatrix {
  final List<String> ids;
  private final Map<String, Integer> positions = new HashMap<>();
  private final int[][] counts;

  DependencyMatrix(List<String> ids) {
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

  /** For each node its place from top to bottom, so that little weight points upwards. */
  int[] places() {
    return FeedbackArcOrder.places(ids.size(), edges());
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
