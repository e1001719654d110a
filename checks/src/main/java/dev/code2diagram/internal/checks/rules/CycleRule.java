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
 * The cycles at one level. A baseline holds every step of them, and not just the cuts, since which
 * steps are the cuts shifts as their weights do.
 */
final class CycleRule {
  /** All that one part uses of another. */
  private record Step(String from, String to) {}

  private final Codebase codebase;
  private final ArchitectureRule.Level level;
  private final Map<Step, List<TypeUsage>> uses = new LinkedHashMap<>();
  private final Graph<String, Step> graph = new SimpleDirectedGraph<>(null, null, false);

  CycleRule(Codebase codebase, ArchitectureRule.Level level, List<TypeUsage> all) {
    this.codebase = codebase;
    this.level = level;
    for (TypeUsage use : all) {
      var step = new Step(part(level, use.from()), part(level, use.to()));
      if (!step.from().equals(step.to())) {
        uses.computeIfAbsent(step, key -> new ArrayList<>()).add(use);
      }
    }
    for (Step step : uses.keySet()) {
      Graphs.addAllVertices(graph, List.of(step.from(), step.to()));
      graph.addEdge(step.from(), step.to(), step);
    }
    Map<String, Set<String>> knotOf = new HashMap<>();
    new GabowStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets()
        .forEach(knot -> knot.forEach(part -> knotOf.put(part, knot)));
    uses.keySet()
        .removeIf(
            step ->
                !knotOf.getOrDefault(step.from(), Set.of()).contains(step.to())
                    && graph.removeEdge(step));
  }

  List<String> steps() {
    return uses.keySet().stream().map(this::key).toList();
  }

  /** The uses of a light set of steps without which only the excused cycles would be left. */
  List<RuleViolation> violations(ArchitectureRule rule, Set<String> excused) {
    List<String> parts = graph.vertexSet().stream().sorted().toList();
    ToIntFunction<String> number = part -> Collections.binarySearch(parts, part);
    int[] places =
        FeedbackArcOrder.places(
            parts.size(),
            uses.keySet().stream()
                .map(
                    step ->
                        new FeedbackArcOrder.Edge(
                            number.applyAsInt(step.from()),
                            number.applyAsInt(step.to()),
                            usesOf(step).size()))
                .toList());
    List<Step> suspects =
        uses.keySet().stream()
            .filter(step -> !excused.contains(key(step)))
            .sorted(
                Comparator.comparing(
                        (Step step) ->
                            places[number.applyAsInt(step.from())]
                                < places[number.applyAsInt(step.to())])
                    .thenComparingInt(step -> usesOf(step).size()))
            .toList();
    List<RuleViolation> found = new ArrayList<>();
    Set<Step> reported = new HashSet<>();
    for (Step step : suspects) {
      GraphPath<String, Step> back = BFSShortestPath.findPathBetween(graph, step.to(), step.from());
      if (back != null) {
        graph.removeEdge(step);
        String round =
            Stream.concat(Stream.of(step.from()), back.getVertexList().stream())
                .map(this::name)
                .collect(Collectors.joining(" → "));
        // Of steps that are as light, any may be the new one.
        Stream.concat(
                Stream.of(step),
                back.getEdgeList().stream()
                    .filter(
                        other ->
                            !excused.contains(key(other))
                                && usesOf(other).size() <= usesOf(step).size()))
            .filter(reported::add)
            .flatMap(light -> usesOf(light).stream())
            .forEachOrdered(
                use -> found.add(new RuleViolation(rule, use, "which closes the cycle " + round)));
      }
    }
    return found;
  }

  private List<TypeUsage> usesOf(Step step) {
    return uses.getOrDefault(step, List.of());
  }

  private String key(Step step) {
    return English.word(level) + " " + step.from() + " -> " + step.to();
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
