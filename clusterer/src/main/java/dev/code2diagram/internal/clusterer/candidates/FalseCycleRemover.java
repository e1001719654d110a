package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adjusts the grouping where it would show a cycle between domains that the code's own structure
 * does not have.
 */
public final class FalseCycleRemover {
  /**
   * A split is worth an extra domain if it leaves at most this fraction of the dependencies that
   * cause cycles.
   */
  private static final double MAX_REMAINING_AFTER_SPLIT = 0.2;

  /**
   * A move is worthwhile if it leaves at most this fraction of the dependencies that cause cycles.
   */
  private static final double MAX_REMAINING_AFTER_MOVE = 0.75;

  private static final int MIN_CYCLIC_DEPENDENCIES = 3;
  private static final int MAX_CLUSTERS = 200;

  private FalseCycleRemover() {}

  /**
   * Splits a cluster that both uses and is used by another, if the limit on domains allows. An
   * example is a cluster of services and model, with the ports between them.
   */
  public static List<TypeCluster> split(List<TypeCluster> clusters, TypeGraph graph) {
    long possibleDomains = InitialClusters.possibleDomains(clusters, graph);
    if (possibleDomains >= graph.maxDomains || clusters.size() > MAX_CLUSTERS) {
      return clusters;
    }
    int before = cyclicDependencies(clusters, graph);
    for (TypeCluster cluster : clusters) {
      List<TypeCluster> children =
          cluster.kind() == TypeCluster.Kind.SUBTREE && !graph.isTiny(cluster.weight())
              ? cluster.children()
              : List.of();
      if (before >= MIN_CYCLIC_DEPENDENCIES
          && children.size() > 1
          && possibleDomains + children.size() - 1 <= graph.maxDomains
          && children.stream().noneMatch(child -> graph.isTiny(child.weight()))) {
        List<TypeCluster> finer =
            Stream.concat(
                    clusters.stream().filter(other -> !other.equals(cluster)), children.stream())
                .toList();
        if (cyclicDependencies(finer, graph) <= MAX_REMAINING_AFTER_SPLIT * before) {
          return finer;
        }
      }
    }
    return clusters;
  }

  /**
   * Moves each detail, launcher or configuration cluster to the candidate where it causes the
   * fewest cyclic dependencies.
   */
  public static List<DomainCandidate> move(List<DomainCandidate> candidates, TypeGraph graph) {
    List<TypeCluster> clusters =
        new ArrayList<>(
            candidates.stream().flatMap(candidate -> candidate.clusters().stream()).toList());
    int[] candidateOf =
        IntStream.range(0, candidates.size())
            .flatMap(
                candidate ->
                    IntStream.generate(() -> candidate)
                        .limit(candidates.get(candidate).clusters().size()))
            .toArray();
    List<FeedbackArcOrder.Edge> edges =
        graph.edgesBetween(clusters.stream().map(TypeCluster::nodes).toList());
    int lowestCost = FeedbackArcOrder.cost(candidates.size(), TypeGraph.sum(edges, candidateOf));
    for (int at :
        IntStream.range(0, clusters.size())
            .filter(at -> isMovable(clusters.get(at), candidates.get(candidateOf[at])))
            .limit(MAX_CLUSTERS)
            .toArray()) {
      int best = candidateOf[at];
      for (int candidate = 0; candidate < candidates.size() && lowestCost > 0; candidate++) {
        candidateOf[at] = candidate;
        if (!candidates.get(candidate).isFoundation()
            && isConnectedToItsCandidate(at, edges, candidateOf)) {
          int cost = FeedbackArcOrder.cost(candidates.size(), TypeGraph.sum(edges, candidateOf));
          // Saving a single dependency is no reason to move.
          if (cost < lowestCost - 1 && cost <= MAX_REMAINING_AFTER_MOVE * lowestCost) {
            lowestCost = cost;
            best = candidate;
            clusters.set(
                at,
                clusters
                    .get(at)
                    .withReason(
                        "It is tied to this domain, and here it causes the fewest cycles between domains"));
          }
        }
      }
      candidateOf[at] = best;
    }
    return IntStream.range(0, candidates.size())
        .mapToObj(
            candidate ->
                new DomainCandidate(
                    IntStream.range(0, clusters.size())
                        .filter(at -> candidateOf[at] == candidate)
                        .mapToObj(clusters::get)
                        .toList(),
                    candidates.get(candidate).kind()))
        .sorted(Comparator.comparingDouble(candidate -> -candidate.weight()))
        .toList();
  }

  private static boolean isMovable(TypeCluster cluster, DomainCandidate candidate) {
    return !candidate.isFoundation()
        && !cluster.equals(candidate.lead())
        && (cluster.kind() == TypeCluster.Kind.DETAIL
            || cluster.isLauncher()
            || cluster.nodes().stream()
                .allMatch(node -> node.type().stereotype().equals(Stereotype.CONFIGURATION)));
  }

  private static boolean isConnectedToItsCandidate(
      int cluster, List<FeedbackArcOrder.Edge> edges, int[] candidateOf) {
    return edges.stream()
        .anyMatch(
            edge ->
                (edge.from() == cluster || edge.to() == cluster)
                    && candidateOf[edge.from()] == candidateOf[edge.to()]);
  }

  private static int cyclicDependencies(List<TypeCluster> clusters, TypeGraph graph) {
    return FeedbackArcOrder.cost(
        clusters.size(), graph.edgesBetween(clusters.stream().map(TypeCluster::nodes).toList()));
  }
}
