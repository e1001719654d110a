package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.signals.TermVector;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Makes greedy merging robust against small changes to the code, where one more file could
 * otherwise change the order of merges and the result. It runs {@link GreedyMerger} several times
 * with slightly perturbed weights, and keeps the result that agrees most with the others: the
 * medoid of a cluster ensemble (Strehl and Ghosh, 2002).
 */
public final class ConsensusMerger {
  private static final int MAX_RUNS = 41;

  /**
   * The limit on the number of runs times the square of the number of candidates. Large inputs get
   * fewer runs.
   */
  private static final int WORK_BUDGET = 60_000;

  private ConsensusMerger() {}

  public static List<DomainCandidate> merge(List<DomainCandidate> candidates, TypeGraph graph) {
    List<TermVector> terms =
        TermVector.of(candidates.stream().map(DomainCandidate::nodes).toList());
    List<Map<Integer, Double>> ties = GreedyMerger.ties(candidates, graph);
    int runs =
        candidates.size() <= graph.minDomains
            ? 1
            : Math.max(1, Math.min(MAX_RUNS, WORK_BUDGET / candidates.size() / candidates.size()));
    List<List<DomainCandidate>> results =
        Workers.map(
            IntStream.range(0, runs).boxed().toList(),
            run -> GreedyMerger.merge(candidates, terms, ties, graph, new Perturbation(run)));
    List<int[]> destinations = new ArrayList<>();
    for (List<DomainCandidate> result : results) {
      int[] positions = graph.positions(result.stream().map(DomainCandidate::nodes).toList());

      destinations.add(
          candidates.stream()
              .mapToInt(candidate -> positions[candidate.lead().nodes().get(0).index()])
              .toArray());
    }
    double[] weights = candidates.stream().mapToDouble(DomainCandidate::weight).toArray();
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

  /**
   * Returns how much two results disagree: the total weight of the pairs of candidates that one
   * result merges and the other does not.
   */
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
