package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Merging is greedy, so a file more or less can change its order and with that its result. This
 * merges several times with slightly shaken figures, and keeps the result that agrees most with the
 * others: the medoid of a cluster ensemble (Strehl and Ghosh, 2002).
 */
final class Consensus {
  private static final int RUNS = 41;

  /** Runs times groups squared; beyond it there are fewer runs. */
  private static final int BUDGET = 60_000;

  private Consensus() {}

  static List<Group> merge(List<Group> groups, Graph graph) {
    List<Terms> terms = Terms.of(groups.stream().map(Group::items).toList());
    List<Map<Integer, Double>> ties = Merging.ties(groups, graph);
    int runs =
        groups.size() <= graph.fewest
            ? 1
            : Math.max(1, Math.min(RUNS, BUDGET / groups.size() / groups.size()));
    List<List<Group>> results =
        Workers.map(
            IntStream.range(0, runs).boxed().toList(),
            run -> Merging.merge(groups, terms, ties, graph, new Shake(run)));
    List<int[]> destinations = new ArrayList<>();
    for (List<Group> result : results) {
      int[] positions = graph.positions(result.stream().map(Group::items).toList());

      destinations.add(
          groups.stream()
              .mapToInt(group -> positions[group.lead().items().get(0).index()])
              .toArray());
    }
    double[] weights = groups.stream().mapToDouble(Group::weight).toArray();
    double[] distances =
        destinations.stream()
            .mapToDouble(
                own ->
                    destinations.stream().mapToDouble(other -> distance(own, other, weights)).sum())
            .toArray();
    return results.get(
        IntStream.range(0, runs)
            .boxed()
            .min(Comparator.comparingDouble(run -> distances[run]))
            .orElseThrow());
  }

  /** The weight of the pairs that are together in one result and apart in the other. */
  private static double distance(int[] a, int[] b, double[] weights) {
    double distance = 0;
    for (int first = 0; first < a.length; first++) {
      for (int second = 0; second < first; second++) {
        distance +=
            (a[first] == a[second]) == (b[first] == b[second])
                ? 0
                : weights[first] * weights[second];
      }
    }
    return distance;
  }
}
