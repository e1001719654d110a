package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The items and the dependencies between them. */
final class TypeGraph {
  private static final int FEWEST_DOMAINS = 4;
  private static final int MOST_DOMAINS = 6;

  /** No part should hold more than this share, unless it cannot be split. */
  static final double LARGEST_SHARE = 0.6;

  /** Below this many types, nested ones included, there are rarely four honest parts. */
  private static final int SMALL = 20;

  final List<TypeNode> items;
  final List<Edge> edges;
  final double total;

  /** The bounds on the number of domains. */
  final int fewest;

  final int most;

  /** Whether no module has most of the code or uses a type of another, as with services. */
  final boolean isOfSeparateModules;

  private final boolean small;

  /** A dependency on what everything uses says little, so it weighs 1/√fan-in. */
  record Edge(int from, int to, double weight) {}

  private TypeGraph(
      List<TypeNode> items,
      List<Edge> edges,
      int wanted,
      int taken,
      boolean small,
      boolean separate) {
    this.isOfSeparateModules = separate;
    this.items = items;
    this.edges = edges;
    this.total = TypeNode.weight(items);
    this.fewest = (wanted > 0 ? wanted : FEWEST_DOMAINS) - taken;
    this.most = (wanted > 0 ? wanted : MOST_DOMAINS) - taken;
    this.small = small && wanted == 0;
  }

  /**
   * {@code wanted} is the number of domains that the user asks for, or 0, and {@code taken} the
   * number that go to other code than these items.
   */
  static TypeGraph of(Codebase codebase, List<TypeNode> items, int wanted, int taken) {
    Map<String, Integer> indexById = new HashMap<>();
    Map<String, Integer> firstOfModule = new HashMap<>();
    for (TypeNode item : items) {
      indexById.put(item.type().id(), item.index());
      firstOfModule.putIfAbsent(item.type().module(), item.index());
    }
    codebase
        .topLevelTypes()
        .forEach((id, top) -> indexById.put(id, indexById.getOrDefault(top.id(), -1)));
    Set<Edge> pairs = new LinkedHashSet<>();
    int[] fanIn = new int[items.size()];
    BiConsumer<Integer, Integer> add =
        (from, to) -> {
          if (from >= 0 && to >= 0 && !from.equals(to) && pairs.add(new Edge(from, to, 1))) {
            fanIn[to]++;
          }
        };
    for (Dependency dependency : codebase.dependencies()) {
      add.accept(
          indexById.getOrDefault(dependency.from(), -1),
          indexById.getOrDefault(dependency.to(), -1));
    }
    boolean separate =
        pairs.stream()
                .allMatch(
                    pair ->
                        items
                            .get(pair.from())
                            .type()
                            .module()
                            .equals(items.get(pair.to()).type().module()))
            && items.stream()
                .collect(Collectors.groupingBy(item -> item.type().module()))
                .values()
                .stream()
                .allMatch(own -> TypeNode.weight(own) < LARGEST_SHARE * TypeNode.weight(items));
    // Services that only talk over HTTP or a broker depend on each other all the same.
    for (RuntimeConnection talk : codebase.behaviour().connections()) {
      add.accept(
          indexById.getOrDefault(
              Ids.owner(talk.member()), firstOfModule.getOrDefault(talk.from(), -1)),
          firstOfModule.getOrDefault(talk.to(), -1));
    }
    return new TypeGraph(
        items,
        pairs.stream()
            .map(pair -> new Edge(pair.from(), pair.to(), 1 / Math.sqrt(fanIn[pair.to()])))
            .toList(),
        wanted,
        taken,
        indexById.values().stream().filter(index -> index >= 0).count() < SMALL,
        separate);
  }

  boolean isSmall() {
    return small;
  }

  /** Too little to be a domain of its own. */
  boolean isTiny(double weight) {
    return weight
        < Math.max(
            0.02 * total,
            Math.min(items.size() < 2 * SMALL ? 1.5 : 2.5, total / Math.max(8, 2 * fewest)));
  }

  /** The number of dependencies from each part to each other. */
  List<FeedbackArcOrder.Edge> between(List<List<TypeNode>> parts) {
    int[] partOf = positions(parts);
    return sum(
        edges.stream().map(edge -> new FeedbackArcOrder.Edge(edge.from(), edge.to(), 1)).toList(),
        partOf);
  }

  /** The same edges between the parts that their ends are in. */
  static List<FeedbackArcOrder.Edge> sum(List<FeedbackArcOrder.Edge> edges, int[] partOf) {
    Map<Long, FeedbackArcOrder.Edge> sums = new TreeMap<>();
    for (FeedbackArcOrder.Edge edge : edges) {
      int from = partOf[edge.from()];
      int to = partOf[edge.to()];
      if (from != to) {
        sums.merge(
            ((long) from << 32) + to,
            new FeedbackArcOrder.Edge(from, to, edge.weight()),
            (a, b) -> new FeedbackArcOrder.Edge(from, to, a.weight() + b.weight()));
      }
    }
    return List.copyOf(sums.values());
  }

  /** For each item, the position of the part that holds it, or -1. */
  int[] positions(List<List<TypeNode>> parts) {
    int[] positions = new int[items.size()];
    Arrays.fill(positions, -1);
    for (int at = 0; at < parts.size(); at++) {
      for (TypeNode item : parts.get(at)) {
        positions[item.index()] = at;
      }
    }
    return positions;
  }
}
