package dev.code2diagram.internal.clusterer.stability;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.parts.Part;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Assigns a domain to each type that neither a pin nor the previous run has placed. The type joins
 * the domain of its package, or else of a parent package, or else of the types that it is most
 * connected to.
 */
final class NewTypeAssigner {
  private static final double CLEAR_MAJORITY = 0.8;

  private final TypeGraph graph;
  private final @Nullable String[] domainOf;
  private final Map<List<String>, Map<String, Double>> votesByScope = new HashMap<>();

  private NewTypeAssigner(TypeGraph graph, @Nullable String[] domainOf) {
    this.graph = graph;
    this.domainOf = domainOf;
  }

  /**
   * Fills in the null entries of {@code domainOf}, in which at least one type must already have a
   * domain.
   */
  static void place(TypeGraph graph, @Nullable String[] domainOf, List<DomainCandidate> fresh) {
    List<TypeNode> unassigned =
        graph.nodes.stream().filter(node -> domainOf[node.index()] == null).toList();
    if (!unassigned.isEmpty()) {
      new NewTypeAssigner(graph, domainOf).place(unassigned, fresh);
    }
  }

  private void place(List<TypeNode> unassigned, List<DomainCandidate> fresh) {
    for (TypeNode node : graph.nodes) {
      String domain = domainOf[node.index()];
      if (domain != null) {
        scopes(node)
            .forEach(
                scope ->
                    votesByScope
                        .computeIfAbsent(scope, key -> new TreeMap<>())
                        .merge(domain, 1.0, Double::sum));
      }
    }
    // If a package is divided among domains by feature, the types of the same part are the best
    // guide.
    Map<TypeNode, Map<String, Double>> votesOfPart = new HashMap<>();
    for (Part part : fresh.stream().flatMap(candidate -> candidate.parts().stream()).toList()) {
      Map<String, Double> votes = new TreeMap<>();
      part.nodes.stream()
          .map(node -> domainOf[node.index()])
          .filter(Objects::nonNull)
          .forEach(domain -> votes.merge(domain, 1.0, Double::sum));
      part.nodes.forEach(node -> votesOfPart.put(node, votes));
    }
    for (TypeNode node : unassigned) {

      domainOf[node.index()] =
          clearWinner(votesAround(node))
              .or(() -> clearWinner(votesOfPart.getOrDefault(node, Map.of())))
              .orElse(null);
    }
    Map<List<String>, Map<String, Double>> ties = ties();
    for (TypeNode node : unassigned) {
      if (domainOf[node.index()] == null) {
        domainOf[node.index()] =
            winner(ties.getOrDefault(assignmentKey(node), Map.of()))
                .or(() -> winner(votesAround(node)))
                .orElseThrow();
      }
    }
  }

  private Map<List<String>, Map<String, Double>> ties() {
    Map<List<String>, Map<String, Double>> ties = new HashMap<>();
    for (TypeGraph.Edge edge : graph.edges) {
      String from = domainOf[edge.from()];
      String to = domainOf[edge.to()];
      String known = from == null ? to : from;
      if (known != null && (from == null || to == null)) {
        ties.computeIfAbsent(
                assignmentKey(graph.nodes.get(from == null ? edge.from() : edge.to())),
                key -> new TreeMap<>())
            .merge(known, edge.weight(), Double::sum);
      }
    }
    return ties;
  }

  /**
   * Returns a key shared by the types that are assigned together. A new module or package is
   * assigned as a whole, and a new type in an existing package on its own.
   */
  private List<String> assignmentKey(TypeNode node) {
    List<String> module = List.of("below", node.type().module());
    if (!votesByScope.containsKey(module)) {
      return module;
    }
    List<String> own = scopes(node).get(0);
    return votesByScope.containsKey(own) ? List.of(node.type().id()) : own;
  }

  /**
   * Returns the number of assigned types in each domain, for the innermost scope around the type
   * that has any.
   */
  private Map<String, Double> votesAround(TypeNode node) {
    return scopes(node).stream()
        .map(votesByScope::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Map.of());
  }

  /**
   * Returns the keys of the scopes around a type, innermost first: its package, the parent
   * packages, its module, and the whole codebase.
   */
  private static List<List<String>> scopes(TypeNode node) {
    CodeType type = node.type();
    List<List<String>> scopes =
        new ArrayList<>(List.of(List.of("in", type.module(), type.packageName())));
    for (String name = type.packageName(); !name.isEmpty(); name = Ids.parentPackage(name)) {
      scopes.add(List.of("below", type.module(), name));
    }
    scopes.add(List.of("below", type.module()));

    scopes.add(List.of());
    return scopes;
  }

  private static Optional<String> clearWinner(Map<String, Double> votes) {
    double all = votes.values().stream().mapToDouble(Double::doubleValue).sum();
    return winner(votes).filter(domain -> votes.getOrDefault(domain, 0.0) >= CLEAR_MAJORITY * all);
  }

  private static Optional<String> winner(Map<String, Double> votes) {
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
