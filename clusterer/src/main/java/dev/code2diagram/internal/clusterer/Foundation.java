package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Prose;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gathers utilities, and small units that are mostly depended upon, into one group, and services
 * without code into another.
 */
final class Foundation {
  private static final double UTILITY_INBOUND = 0.6;
  private static final double SMALL_INBOUND = 0.8;
  private static final double SMALL_SHARE = 0.03;
  private static final double BASE_SHARE = 0.15;
  private static final double LANGUAGE_SHARE = 0.07;
  private static final int SMALL_USERS = 3;

  private Foundation() {}

  /** One group for each unit that is not part of the foundation, and one for the foundation. */
  static List<Group> gather(List<Unit> unsorted, Graph graph) {
    List<Unit> units = unsorted.stream().sorted(Unit.ORDER).toList();
    int[] unitOf = graph.positions(units.stream().map(Unit::items).toList());
    int[] inbound = new int[units.size()];
    int[] outbound = new int[units.size()];
    List<BitSet> users = Stream.generate(BitSet::new).limit(units.size()).toList();
    for (Graph.Edge edge : graph.edges) {
      if (unitOf[edge.from()] != unitOf[edge.to()]) {
        outbound[unitOf[edge.from()]]++;
        inbound[unitOf[edge.to()]]++;
        users.get(unitOf[edge.to()]).set(unitOf[edge.from()]);
      }
    }
    List<Group> groups = new ArrayList<>();
    List<Unit> foundation = new ArrayList<>();
    List<Unit> supporting = units.stream().filter(Unit::isSupportingService).toList();
    boolean hasSupport =
        supporting.size() > 1
            && supporting.size() < units.size()
            && units.size() - supporting.size() + 1 >= graph.fewest;
    if (hasSupport) {
      groups.add(
          new Group(
              supporting.stream()
                  .map(unit -> unit.because("A service with next to no code of its own"))
                  .toList()));
    }
    for (int at = 0; at < units.size(); at++) {
      Unit unit = units.get(at);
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
              || (Vocabulary.UTILITIES.contains(unit.word())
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
          foundation.stream().mapToDouble(Unit::weight).sum() < BASE_SHARE * graph.total
              && unit.kind() != Unit.Kind.FEATURE
              && !unit.path().isEmpty();
      if ((utility || (small && hasRoom)) && leavesEnough && graph.most > 2) {
        foundation.add(
            unit.because(
                (utility ? "Shared code" : "Small and widely used")
                    + ": "
                    + Prose.percent(share)
                    + " of the dependencies across its border point into it"));
      } else if (!hasSupport || !unit.isSupportingService()) {
        groups.add(new Group(List.of(unit)));
      }
    }
    if (!foundation.isEmpty()) {
      groups.add(new Group(foundation, Group.Kind.FOUNDATION));
    }
    return groups;
  }
}
