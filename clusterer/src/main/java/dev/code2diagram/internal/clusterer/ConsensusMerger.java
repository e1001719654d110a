package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.support.Workers;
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
final class ConsensusMerger {
  private static final int RUNS = 41;

  /** Runs times groups squared; beyond it there are fewer runs. */
  private static final int BUDGET = 60_000;

  private ConsensusMerger() {}

  static List<DomainCandidate> merge(List<DomainCandidate> groups, TypeGraph graph) {
    List<TermVector> terms = TermVector.of(groups.stream().map(DomainCandidate::items).toList());
    List<Map<Integer, Double>> ties = GreedyMerger.ties(groups, graph);
    int runs =
        groups.size() <= graph.fewest
            ? 1
            : Math.max(1, Math.min(RUNS, BUDGET / groups.size() / groups.size()));
    List<List<DomainCandidate>> results =
        Workers.map(
            IntStream.range(0, runs).boxed().toList(),
            run -> GreedyMerger.merge(groups, terms, ties, graph, new Perturbation(run)));
    List<int[]> destinations = new ArrayList<>();
    for (List<DomainCandidate> result : results) {
      int[] positions = graph.positions(result.stream().map(DomainCandidate::items).toList());

      destinations.add(
          groups.stream()
              .mapToInt(group -> positions[group.lead().items().get(0).index()])
              .toArray());
    }
    double[] weights = groups.stream().mapToDouble(DomainCandidate::weight).toArray();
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
