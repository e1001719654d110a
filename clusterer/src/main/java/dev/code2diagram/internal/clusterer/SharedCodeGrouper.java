package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gathers utilities, and small units that are mostly depended upon, into one group, and services
 * without code into another.
 */
final class SharedCodeGrouper {
  private static final double UTILITY_INBOUND = 0.6;
  private static final double SMALL_INBOUND = 0.8;
  private static final double SMALL_SHARE = 0.03;
  private static final double BASE_SHARE = 0.15;
  private static final double LANGUAGE_SHARE = 0.07;
  private static final int SMALL_USERS = 3;

  private SharedCodeGrouper() {}

  /** One group for each unit that is not part of the foundation, and one for the foundation. */
  static List<DomainCandidate> gather(List<TypeCluster> unsorted, TypeGraph graph) {
    List<TypeCluster> units = unsorted.stream().sorted(TypeCluster.ORDER).toList();
    int[] unitOf = graph.positions(units.stream().map(TypeCluster::items).toList());
    int[] inbound = new int[units.size()];
    int[] outbound = new int[units.size()];
    List<BitSet> users = Stream.generate(BitSet::new).limit(units.size()).toList();
    for (TypeGraph.Edge edge : graph.edges) {
      if (unitOf[edge.from()] != unitOf[edge.to()]) {
        outbound[unitOf[edge.from()]]++;
        inbound[unitOf[edge.to()]]++;
        users.get(unitOf[edge.to()]).set(unitOf[edge.from()]);
      }
    }
    List<DomainCandidate> groups = new ArrayList<>();
    List<TypeCluster> foundation = new ArrayList<>();
    List<TypeCluster> supporting = units.stream().filter(TypeCluster::isSupportingService).toList();
    boolean hasSupport =
        supporting.size() > 1
            && supporting.size() < units.size()
            && units.size() - supporting.size() + 1 >= graph.fewest;
    if (hasSupport) {
      groups.add(
          new DomainCandidate(
              supporting.stream()
                  .map(unit -> unit.because("A service with next to no code of its own"))
                  .toList()));
    }
    for (int at = 0; at < units.size(); at++) {
      TypeCluster unit = units.get(at);
      double share = inbound[at] / (double) Math.max(1, inbound[at] + outbound[at]);
      boolean isBase =
          unit.word().equals("core")
              && share >= SMALL_INBOUND
              && unit.weight() < BASE_SHARE * graph.total
              && units.size() > graph.most;
      // So many annotations are the language in which users address the system.
      boolean isLanguage =
          unit.word().startsWith("annotation") && unit.weight() >= LANGUAGE_SHARE * graph.total;
      boolean utility =
          isBase
              || (CommonWords.UTILITIES.contains(unit.word())
                  && share >= UTILITY_INBOUND
                  && !isLanguage);
      boolean small =
          unit.weight() < SMALL_SHARE * graph.total
              && units.size() > graph.most
              && share >= SMALL_INBOUND
              && users.get(at).cardinality() >= SMALL_USERS;
      boolean leavesEnough =
          foundation.isEmpty() || units.size() - foundation.size() >= graph.fewest;
      // The root package of a library is its public face, however much depends on it.
      boolean hasRoom =
          foundation.stream().mapToDouble(TypeCluster::weight).sum() < BASE_SHARE * graph.total
              && unit.kind() != TypeCluster.Kind.FEATURE
              && !unit.path().isEmpty();
      if ((utility || (small && hasRoom)) && leavesEnough && graph.most > 2) {
        foundation.add(
            unit.because(
                (utility ? "Shared code" : "Small and widely used")
                    + ": "
                    + English.percent(share)
                    + " of the dependencies across its border point into it"));
      } else if (!hasSupport || !unit.isSupportingService()) {
        groups.add(new DomainCandidate(List.of(unit)));
      }
    }
    if (!foundation.isEmpty()) {
      groups.add(new DomainCandidate(foundation, DomainCandidate.Kind.FOUNDATION));
    }
    return groups;
  }
}
