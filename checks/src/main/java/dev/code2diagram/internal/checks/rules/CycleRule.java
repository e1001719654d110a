package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * Checks a "no cycles" rule for domains, modules or packages. A baseline records every edge of a
 * cycle and not only the reported ones, because which edges are reported shifts as their weights
 * change.
 */
final class CycleRule {
  /**
   * An edge from one domain, module or package to another, which stands for all the dependencies
   * between their types.
   */
  private record PartEdge(String from, String to) {}

  private final Codebase codebase;
  private final ArchitectureRule.Level level;
  private final Map<PartEdge, List<TypeUsage>> uses = new LinkedHashMap<>();
  private final Graph<String, PartEdge> graph = new SimpleDirectedGraph<>(null, null, false);

  CycleRule(Codebase codebase, ArchitectureRule.Level level, List<TypeUsage> all) {
    this.codebase = codebase;
    this.level = level;
    for (TypeUsage use : all) {
      var edge = new PartEdge(part(level, use.from()), part(level, use.to()));
      if (!edge.from().equals(edge.to())) {
        uses.computeIfAbsent(edge, key -> new ArrayList<>()).add(use);
      }
    }
    for (PartEdge edge : uses.keySet()) {
      Graphs.addAllVertices(graph, List.of(edge.from(), edge.to()));
      graph.addEdge(edge.from(), edge.to(), edge);
    }
    Map<String, Set<String>> componentOf = new HashMap<>();
    new GabowStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets()
        .forEach(component -> component.forEach(part -> componentOf.put(part, component)));
    uses.keySet()
        .removeIf(
            edge ->
                !componentOf.getOrDefault(edge.from(), Set.of()).contains(edge.to())
                    && graph.removeEdge(edge));
  }

  List<String> edgeKeys() {
    return uses.keySet().stream().map(this::key).toList();
  }

  /**
   * Returns the few dependencies whose removal would break every cycle that the baseline does not
   * excuse.
   */
  List<RuleViolation> violations(ArchitectureRule rule, Set<String> excused) {
    List<RuleViolation> found = new ArrayList<>();
    Set<PartEdge> reported = new HashSet<>();
    for (PartEdge edge : suspects(excused)) {
      GraphPath<String, PartEdge> back =
          BFSShortestPath.findPathBetween(graph, edge.to(), edge.from());
      if (back == null) {
        continue;
      }
      graph.removeEdge(edge);
      String cycle =
          Stream.concat(Stream.of(edge.from()), back.getVertexList().stream())
              .map(this::name)
              .collect(Collectors.joining(" → "));
      // Other edges of the cycle that are just as light are reported too, since any of them may be
      // the one that was added.
      List<PartEdge> lightest = new ArrayList<>(List.of(edge));
      for (PartEdge other : back.getEdgeList()) {
        if (!excused.contains(key(other)) && usesOf(other).size() <= usesOf(edge).size()) {
          lightest.add(other);
        }
      }
      for (PartEdge light : lightest) {
        if (reported.add(light)) {
          usesOf(light)
              .forEach(
                  use -> found.add(RuleViolation.of(rule, use, "which closes the cycle " + cycle)));
        }
      }
    }
    return found;
  }

  /**
   * Returns the edges that the baseline does not excuse, in the order in which to try removing
   * them: those that point backwards first, and lighter before heavier.
   */
  private List<PartEdge> suspects(Set<String> excused) {
    List<String> parts = graph.vertexSet().stream().sorted().toList();
    ToIntFunction<String> index = part -> Collections.binarySearch(parts, part);
    List<FeedbackArcOrder.Edge> weighted = new ArrayList<>();
    for (PartEdge edge : uses.keySet()) {
      weighted.add(
          new FeedbackArcOrder.Edge(
              index.applyAsInt(edge.from()), index.applyAsInt(edge.to()), usesOf(edge).size()));
    }
    int[] places = FeedbackArcOrder.positions(parts.size(), weighted);
    Comparator<PartEdge> backwardsFirst =
        Comparator.comparing(
            edge -> places[index.applyAsInt(edge.from())] < places[index.applyAsInt(edge.to())]);
    return uses.keySet().stream()
        .filter(edge -> !excused.contains(key(edge)))
        .sorted(backwardsFirst.thenComparingInt(edge -> usesOf(edge).size()))
        .toList();
  }

  private List<TypeUsage> usesOf(PartEdge edge) {
    return uses.getOrDefault(edge, List.of());
  }

  private String key(PartEdge edge) {
    return English.word(level) + " " + edge.from() + " -> " + edge.to();
  }

  static String part(ArchitectureRule.Level level, CodeType type) {
    return switch (level) {
      case DOMAINS -> String.valueOf(type.domain());
      case MODULES -> type.module();
      case PACKAGES -> type.packageName().isEmpty() ? "(default package)" : type.packageName();
    };
  }

  private String name(String part) {
    return codebase.domains().stream()
        .filter(domain -> level == ArchitectureRule.Level.DOMAINS && domain.id().equals(part))
        .map(Domain::name)
        .findFirst()
        .orElse(part);
  }
}
