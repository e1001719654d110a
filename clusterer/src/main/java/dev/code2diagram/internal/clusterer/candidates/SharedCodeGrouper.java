package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns clusters into the first domain candidates. Utilities and small, widely used clusters go
 * into one "foundation" candidate, and services with almost no code go into another.
 */
public final class SharedCodeGrouper {

  /**
   * A cluster with a name like "util" is shared code if this fraction of its external dependencies
   * point into it.
   */
  private static final double MIN_INBOUND_OF_UTILITY = 0.6;

  /**
   * Any other cluster is shared code only if this fraction of its external dependencies point into
   * it.
   */
  private static final double MIN_INBOUND_OF_OTHERS = 0.8;

  /** A cluster with less than this fraction of the code counts as small. */
  private static final double SMALL_SHARE = 0.03;

  /**
   * A "core" cluster joins the foundation only below this fraction of the code, and a foundation of
   * this size takes no more small clusters.
   */
  private static final double MAX_FOUNDATION_SHARE = 0.15;

  /** A package of annotations with this fraction of the code is an API. */
  private static final double ANNOTATION_API_SHARE = 0.07;

  /** A small cluster is shared code only if this many other clusters use it. */
  private static final int MIN_USERS = 3;

  private SharedCodeGrouper() {}

  /**
   * Returns one candidate for the foundation, one for the supporting services, and one for each
   * remaining cluster.
   */
  public static List<DomainCandidate> gather(List<TypeCluster> unsorted, TypeGraph graph) {
    List<TypeCluster> clusters = unsorted.stream().sorted(TypeCluster.LARGEST_FIRST).toList();
    int[] clusterOf = graph.positions(clusters.stream().map(TypeCluster::nodes).toList());
    int[] inbound = new int[clusters.size()];
    int[] outbound = new int[clusters.size()];
    List<BitSet> users = Stream.generate(BitSet::new).limit(clusters.size()).toList();
    for (TypeGraph.Edge edge : graph.edges) {
      if (clusterOf[edge.from()] != clusterOf[edge.to()]) {
        outbound[clusterOf[edge.from()]]++;
        inbound[clusterOf[edge.to()]]++;
        users.get(clusterOf[edge.to()]).set(clusterOf[edge.from()]);
      }
    }
    List<DomainCandidate> candidates = new ArrayList<>();
    List<TypeCluster> foundation = new ArrayList<>();
    List<TypeCluster> supporting =
        clusters.stream().filter(TypeCluster::isSupportingService).toList();
    boolean hasSupport =
        supporting.size() > 1
            && supporting.size() < clusters.size()
            && clusters.size() - supporting.size() + 1 >= graph.minDomains;
    if (hasSupport) {
      candidates.add(
          new DomainCandidate(
              supporting.stream()
                  .map(cluster -> cluster.withReason("A service with next to no code of its own"))
                  .toList()));
    }
    for (int at = 0; at < clusters.size(); at++) {
      TypeCluster cluster = clusters.get(at);
      double inboundShare = inbound[at] / (double) Math.max(1, inbound[at] + outbound[at]);
      boolean isBase =
          cluster.word().equals("core")
              && inboundShare >= MIN_INBOUND_OF_OTHERS
              && cluster.weight() < MAX_FOUNDATION_SHARE * graph.totalWeight
              && clusters.size() > graph.maxDomains;
      // A large package of annotations is the system's public API, and not a utility.
      boolean isAnnotationApi =
          cluster.word().startsWith("annotation")
              && cluster.weight() >= ANNOTATION_API_SHARE * graph.totalWeight;
      boolean utility =
          isBase
              || (CommonWords.UTILITIES.contains(cluster.word())
                  && inboundShare >= MIN_INBOUND_OF_UTILITY
                  && !isAnnotationApi);
      boolean small =
          cluster.weight() < SMALL_SHARE * graph.totalWeight
              && clusters.size() > graph.maxDomains
              && inboundShare >= MIN_INBOUND_OF_OTHERS
              && users.get(at).cardinality() >= MIN_USERS;
      boolean leavesEnough =
          foundation.isEmpty() || clusters.size() - foundation.size() >= graph.minDomains;
      // The root package of a library is its public API, so it stays out however much depends on
      // it.
      boolean hasRoom =
          foundation.stream().mapToDouble(TypeCluster::weight).sum()
                  < MAX_FOUNDATION_SHARE * graph.totalWeight
              && cluster.kind() != TypeCluster.Kind.FEATURE
              && !cluster.path().isEmpty();
      if ((utility || (small && hasRoom)) && leavesEnough && graph.maxDomains > 2) {
        foundation.add(
            cluster.withReason(
                (utility ? "Shared code" : "Small and widely used")
                    + ": "
                    + English.percent(inboundShare)
                    + " of the dependencies across its border point into it"));
      } else if (!hasSupport || !cluster.isSupportingService()) {
        candidates.add(new DomainCandidate(List.of(cluster)));
      }
    }
    if (!foundation.isEmpty()) {
      candidates.add(new DomainCandidate(foundation, DomainCandidate.Kind.FOUNDATION));
    }
    return candidates;
  }
}
