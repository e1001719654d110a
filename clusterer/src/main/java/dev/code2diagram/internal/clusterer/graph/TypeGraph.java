package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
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

/**
 * The weighted dependency graph of the top-level types that are being grouped, with the limits on
 * the number of domains.
 */
public final class TypeGraph {
  private static final int DEFAULT_MIN_DOMAINS = 4;
  private static final int DEFAULT_MAX_DOMAINS = 6;

  /**
   * No cluster or domain should hold more than this fraction of the code, unless it cannot be
   * split.
   */
  public static final double MAX_DOMAIN_SHARE = 0.6;

  /**
   * A codebase with fewer types than this, including nested ones, rarely has four meaningful parts.
   */
  private static final int SMALL_TYPE_COUNT = 20;

  /** Code with less than this fraction of the total weight is always too small to be a domain. */
  private static final double TINY_SHARE = 0.02;

  /** Code with less than this weight, such as two classes, is usually too small to be a domain. */
  private static final double TINY_WEIGHT = 2.5;

  /**
   * In a graph with few types, only code with less than this weight is too small to be a domain.
   */
  private static final double TINY_WEIGHT_IN_SMALL_GRAPH = 1.5;

  public final List<TypeNode> nodes;
  public final List<Edge> edges;
  public final double totalWeight;

  /** The lower and upper limits on the number of domains. */
  public final int minDomains;

  public final int maxDomains;

  /**
   * Whether the modules are independent, as microservices are: none holds most of the code, and
   * none uses a type of another.
   */
  public final boolean hasSeparateModules;

  private final boolean small;

  /**
   * A dependency between two nodes, by index. Its weight is 1/√(fan-in of the target), because
   * depending on a type that everything uses says little.
   */
  public record Edge(int from, int to, double weight) {}

  private TypeGraph(
      List<TypeNode> nodes,
      List<Edge> edges,
      int wanted,
      int taken,
      boolean small,
      boolean separate) {
    this.hasSeparateModules = separate;
    this.nodes = nodes;
    this.edges = edges;
    this.totalWeight = TypeNode.weight(nodes);
    this.minDomains = (wanted > 0 ? wanted : DEFAULT_MIN_DOMAINS) - taken;
    this.maxDomains = (wanted > 0 ? wanted : DEFAULT_MAX_DOMAINS) - taken;
    this.small = small && wanted == 0;
  }

  /**
   * Builds the graph of the given nodes.
   *
   * @param wanted the number of domains that the user asks for, or 0 for the default range
   * @param taken the number of domains that are already used for code outside this graph
   */
  public static TypeGraph of(Codebase codebase, List<TypeNode> nodes, int wanted, int taken) {
    Map<String, Integer> indexById = new HashMap<>();
    Map<String, Integer> firstOfModule = new HashMap<>();
    for (TypeNode node : nodes) {
      indexById.put(node.type().id(), node.index());
      firstOfModule.putIfAbsent(node.type().module(), node.index());
    }
    codebase
        .topLevelTypes()
        .forEach((id, top) -> indexById.put(id, indexById.getOrDefault(top.id(), -1)));
    Set<Edge> pairs = new LinkedHashSet<>();
    int[] fanIn = new int[nodes.size()];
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
    boolean separate = hasSeparateModules(nodes, pairs);
    // Services that communicate only over HTTP or a broker still depend on each other.
    for (ModuleConnection connection : codebase.behaviour().connections()) {
      add.accept(
          indexById.getOrDefault(
              Ids.owner(connection.member()), firstOfModule.getOrDefault(connection.from(), -1)),
          firstOfModule.getOrDefault(connection.to(), -1));
    }
    return new TypeGraph(
        nodes,
        pairs.stream()
            .map(pair -> new Edge(pair.from(), pair.to(), 1 / Math.sqrt(fanIn[pair.to()])))
            .toList(),
        wanted,
        taken,
        indexById.values().stream().filter(index -> index >= 0).count() < SMALL_TYPE_COUNT,
        separate);
  }

  private static boolean hasSeparateModules(List<TypeNode> nodes, Set<Edge> edges) {
    for (Edge edge : edges) {
      String module = nodes.get(edge.from()).type().module();
      if (!module.equals(nodes.get(edge.to()).type().module())) {
        return false;
      }
    }
    double limit = MAX_DOMAIN_SHARE * TypeNode.weight(nodes);
    return nodes.stream()
        .collect(Collectors.groupingBy(node -> node.type().module()))
        .values()
        .stream()
        .allMatch(own -> TypeNode.weight(own) < limit);
  }

  /**
   * Returns whether the codebase is so small that it may have fewer domains than the usual minimum.
   */
  public boolean isSmall() {
    return small;
  }

  /** Returns whether code of this weight is too small to be a domain of its own. */
  public boolean isTiny(double weight) {
    double absoluteLimit =
        nodes.size() < 2 * SMALL_TYPE_COUNT ? TINY_WEIGHT_IN_SMALL_GRAPH : TINY_WEIGHT;
    double halfOfAverageDomain = totalWeight / (2 * Math.max(DEFAULT_MIN_DOMAINS, minDomains));
    return weight
        < Math.max(TINY_SHARE * totalWeight, Math.min(absoluteLimit, halfOfAverageDomain));
  }

  /**
   * Returns the edges between the given parts, each weighted by the number of dependencies that it
   * stands for.
   */
  public List<FeedbackArcOrder.Edge> edgesBetween(List<List<TypeNode>> parts) {
    int[] partOf = positions(parts);
    return sum(
        edges.stream().map(edge -> new FeedbackArcOrder.Edge(edge.from(), edge.to(), 1)).toList(),
        partOf);
  }

  /**
   * Merges edges between nodes into edges between the parts that contain those nodes, and adds up
   * their weights.
   */
  public static List<FeedbackArcOrder.Edge> sum(List<FeedbackArcOrder.Edge> edges, int[] partOf) {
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

  /**
   * Returns, for each node's index, the position of the part that contains the node, or -1 if none
   * does.
   */
  public int[] positions(List<List<TypeNode>> parts) {
    int[] positions = new int[nodes.size()];
    Arrays.fill(positions, -1);
    for (int at = 0; at < parts.size(); at++) {
      for (TypeNode node : parts.get(at)) {
        positions[node.index()] = at;
      }
    }
    return positions;
  }
}
