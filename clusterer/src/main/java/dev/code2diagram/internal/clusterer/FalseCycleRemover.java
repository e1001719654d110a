package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes back choices of ours that would show a cycle where the authors have none. */
final class FalseCycleRemover {
  /**
   * A split is worth a domain when it leaves no more than this of the dependencies against the
   * flow.
   */
  private static final double REMAINING = 0.2;

  private static final int FEWEST_AGAINST_FLOW = 3;
  private static final int MOST_MOVABLE = 200;

  private FalseCycleRemover() {}

  /**
   * While there is room, splits a unit that lies both above and below another, as services and
   * model do around ports.
   */
  static List<TypeCluster> split(List<TypeCluster> units, TypeGraph graph) {
    long counted = InitialClusters.counted(units, graph);
    if (counted >= graph.most || units.size() > MOST_MOVABLE) {
      return units;
    }
    int before = againstFlow(units, graph);
    for (TypeCluster unit : units) {
      List<TypeCluster> children =
          unit.kind() == TypeCluster.Kind.SUBTREE && !graph.isTiny(unit.weight())
              ? unit.children()
              : List.of();
      if (before >= FEWEST_AGAINST_FLOW
          && children.size() > 1
          && counted + children.size() - 1 <= graph.most
          && children.stream().noneMatch(child -> graph.isTiny(child.weight()))) {
        List<TypeCluster> finer =
            Stream.concat(units.stream().filter(other -> !other.equals(unit)), children.stream())
                .toList();
        if (againstFlow(finer, graph) <= REMAINING * before) {
          return finer;
        }
      }
    }
    return units;
  }

  /**
   * Moves each detail and each piece of wiring to the group where the fewest dependencies run
   * against the flow.
   */
  static List<DomainCandidate> move(List<DomainCandidate> groups, TypeGraph graph) {
    List<TypeCluster> units =
        new ArrayList<>(groups.stream().flatMap(group -> group.units().stream()).toList());
    int[] groupOf =
        IntStream.range(0, groups.size())
            .flatMap(
                group -> IntStream.generate(() -> group).limit(groups.get(group).units().size()))
            .toArray();
    List<FeedbackArcOrder.Edge> edges =
        graph.between(units.stream().map(TypeCluster::items).toList());
    int least = FeedbackArcOrder.cost(groups.size(), TypeGraph.sum(edges, groupOf));
    for (int at :
        IntStream.range(0, units.size())
            .filter(at -> isMovable(units.get(at), groups.get(groupOf[at])))
            .limit(MOST_MOVABLE)
            .toArray()) {
      int best = groupOf[at];
      for (int group = 0; group < groups.size() && least > 0; group++) {
        groupOf[at] = group;
        if (!groups.get(group).foundation() && isTied(at, edges, groupOf)) {
          int cost = FeedbackArcOrder.cost(groups.size(), TypeGraph.sum(edges, groupOf));
          // One dependency more or less is no reason to move.
          if (cost < least - 1 && cost <= 0.75 * least) {
            least = cost;
            best = group;
            units.set(
                at,
                units
                    .get(at)
                    .because(
                        "It is tied to this domain, and here it causes the fewest cycles between domains"));
          }
        }
      }
      groupOf[at] = best;
    }
    return IntStream.range(0, groups.size())
        .mapToObj(
            group ->
                new DomainCandidate(
                    IntStream.range(0, units.size())
                        .filter(at -> groupOf[at] == group)
                        .mapToObj(units::get)
                        .toList(),
                    groups.get(group).kind()))
        .sorted(Comparator.comparingDouble(group -> -group.weight()))
        .toList();
  }

  private static boolean isMovable(TypeCluster unit, DomainCandidate group) {
    return !group.foundation()
        && !unit.equals(group.lead())
        && (unit.kind() == TypeCluster.Kind.DETAIL
            || unit.isLauncher()
            || unit.items().stream()
                .allMatch(item -> item.type().stereotype().equals(Stereotype.CONFIGURATION)));
  }

  private static boolean isTied(int unit, List<FeedbackArcOrder.Edge> edges, int[] groupOf) {
    return edges.stream()
        .anyMatch(
            edge ->
                (edge.from() == unit || edge.to() == unit)
                    && groupOf[edge.from()] == groupOf[edge.to()]);
  }

  private static int againstFlow(List<TypeCluster> units, TypeGraph graph) {
    return FeedbackArcOrder.cost(
        units.size(), graph.between(units.stream().map(TypeCluster::items).toList()));
  }
}
