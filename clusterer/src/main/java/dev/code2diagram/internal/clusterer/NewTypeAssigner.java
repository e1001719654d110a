package dev.code2diagram.internal.clusterer;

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
 * Finds domains for new code: its package's, else its parent's, else that of what it is tied to.
 */
final class NewTypeAssigner {
  private static final double CLEAR_MAJORITY = 0.8;

  private final TypeGraph graph;
  private final @Nullable String[] domainOf;
  private final Map<List<String>, Map<String, Double>> votesByPlace = new HashMap<>();

  private NewTypeAssigner(TypeGraph graph, @Nullable String[] domainOf) {
    this.graph = graph;
    this.domainOf = domainOf;
  }

  /** Fills the gaps in the array, which must have at least one domain. */
  static void place(TypeGraph graph, @Nullable String[] domainOf, List<DomainCandidate> fresh) {
    List<TypeNode> loose =
        graph.items.stream().filter(item -> domainOf[item.index()] == null).toList();
    if (!loose.isEmpty()) {
      new NewTypeAssigner(graph, domainOf).place(loose, fresh);
    }
  }

  private void place(List<TypeNode> loose, List<DomainCandidate> fresh) {
    for (TypeNode item : graph.items) {
      String domain = domainOf[item.index()];
      if (domain != null) {
        places(item)
            .forEach(
                place ->
                    votesByPlace
                        .computeIfAbsent(place, key -> new TreeMap<>())
                        .merge(domain, 1.0, Double::sum));
      }
    }
    // Where a package is shared out by feature, the nearest kin are those of the same unit.
    Map<TypeNode, Map<String, Double>> kin = new HashMap<>();
    for (TypeCluster unit : fresh.stream().flatMap(group -> group.units().stream()).toList()) {
      Map<String, Double> votes = new TreeMap<>();
      unit.items().stream()
          .map(item -> domainOf[item.index()])
          .filter(Objects::nonNull)
          .forEach(domain -> votes.merge(domain, 1.0, Double::sum));
      unit.items().forEach(item -> kin.put(item, votes));
    }
    for (TypeNode item : loose) {
      boolean inOldModule = votesByPlace.containsKey(List.of("below", item.type().module()));
      domainOf[item.index()] =
          clear(votesAround(item))
              .or(() -> inOldModule ? clear(kin.getOrDefault(item, Map.of())) : Optional.empty())
              .orElse(null);
    }
    Map<List<String>, Map<String, Double>> ties = ties();
    for (TypeNode item : loose) {
      if (domainOf[item.index()] == null) {
        domainOf[item.index()] =
            winner(ties.getOrDefault(party(item), Map.of()))
                .or(() -> winner(votesAround(item)))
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
                party(graph.items.get(from == null ? edge.from() : edge.to())),
                key -> new TreeMap<>())
            .merge(known, edge.weight(), Double::sum);
      }
    }
    return ties;
  }

  /** A new module or package moves as one; a new type of an old package, alone. */
  private List<String> party(TypeNode item) {
    List<String> module = List.of("below", item.type().module());
    if (!votesByPlace.containsKey(module)) {
      return module;
    }
    List<String> own = places(item).get(0);
    return votesByPlace.containsKey(own) ? List.of(item.type().id()) : own;
  }

  /** Those of the nearest place that has any old code. */
  private Map<String, Double> votesAround(TypeNode item) {
    return places(item).stream()
        .map(votesByPlace::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Map.of());
  }

  /** Its package, the packages around that in its module, its module's family, and the whole. */
  private static List<List<String>> places(TypeNode item) {
    CodeType type = item.type();
    List<List<String>> places =
        new ArrayList<>(List.of(List.of("in", type.module(), type.packageName())));
    for (String name = type.packageName(); !name.isEmpty(); name = Ids.parent(name)) {
      places.add(List.of("below", type.module(), name));
    }
    places.add(List.of("below", type.module()));
    item.address().steps().stream()
        .limit(1)
        .forEach(family -> places.add(List.of("family", family)));
    places.add(List.of());
    return places;
  }

  private static Optional<String> clear(Map<String, Double> votes) {
    double all = votes.values().stream().mapToDouble(Double::doubleValue).sum();
    return winner(votes).filter(domain -> votes.getOrDefault(domain, 0.0) >= CLEAR_MAJORITY * all);
  }

  private static Optional<String> winner(Map<String, Double> votes) {
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
