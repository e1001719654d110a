package dev.code2diagram.internal.clusterer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Gathers utilities, and small units that are mostly depended upon, into one group. */
final class Foundation {
  private static final double UTILITY_INBOUND = 0.6;
  private static final double SMALL_INBOUND = 0.8;
  private static final double SMALL_SHARE = 0.03;
  private static final double BASE_SHARE = 0.15;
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
    for (int at = 0; at < units.size(); at++) {
      Unit unit = units.get(at);
      double share = inbound[at] / (double) Math.max(1, inbound[at] + outbound[at]);
      boolean isBase =
          unit.word().equals("core")
              && share >= SMALL_INBOUND
              && unit.weight() < BASE_SHARE * graph.total
              && units.size() > Graph.MOST_DOMAINS;
      boolean utility =
          isBase || (Vocabulary.UTILITIES.contains(unit.word()) && share >= UTILITY_INBOUND);
      boolean small =
          unit.weight() < SMALL_SHARE * graph.total
              && units.size() > Graph.MOST_DOMAINS
              && share >= SMALL_INBOUND
              && users.get(at).cardinality() >= SMALL_USERS;
      boolean leavesEnough =
          foundation.isEmpty() || units.size() - foundation.size() >= Graph.FEWEST_DOMAINS;
      // The root package of a library is its public face, however much depends on it.
      boolean hasRoom =
          foundation.stream().mapToDouble(Unit::weight).sum() < BASE_SHARE * graph.total
              && unit.kind() != Unit.Kind.FEATURE
              && !unit.path().isEmpty();
      if ((utility || (small && hasRoom)) && leavesEnough) {
        foundation.add(unit);
      } else {
        groups.add(new Group(List.of(unit), false));
      }
    }
    if (!foundation.isEmpty()) {
      groups.add(new Group(foundation, true));
    }
    return groups;
  }
}
