package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.model.Wiring;
import dev.code2diagram.internal.support.FeedbackArcOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * Finds the dependency cycles between domains and between packages, and for each cycle a small set
 * of dependencies whose removal would break it.
 */
final class CycleFinder {
  private static final int MAX_EXAMPLES = 5;

  private CycleFinder() {}

  static List<Cycle> of(Codebase codebase, DeclaredBoundaries units, Set<String> guessed) {
    List<TypeUsage> uses = codebase.uses();
    Set<String> wiring = Wiring.of(codebase);
    List<TypeUsage> ownWork =
        uses.stream()
            .filter(use -> !wiring.contains(use.from().id()))
            .filter(use -> !guessed.contains(use.from().id()) && !guessed.contains(use.to().id()))
            .toList();
    return Stream.concat(
            atLevel(
                Cycle.Level.DOMAIN,
                inCycles(ownWork, units),
                type -> Objects.requireNonNull(type.domain())),
            atLevel(Cycle.Level.PACKAGE, uses, CodeType::packageName))
        .toList();
  }

  /** Returns the uses between two units that are in a cycle with each other. */
  private static List<TypeUsage> inCycles(List<TypeUsage> uses, DeclaredBoundaries units) {
    List<TypeUsage> crossing =
        uses.stream().filter(use -> !units.of(use.from()).equals(units.of(use.to()))).toList();
    var graph = new SimpleDirectedGraph<String, DefaultEdge>(null, DefaultEdge::new, false);
    crossing.forEach(
        use -> Graphs.addEdgeWithVertices(graph, units.of(use.from()), units.of(use.to())));
    Map<String, Integer> cycleOfUnit = new HashMap<>();
    for (Set<String> cycle :
        new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      int number = cycleOfUnit.size();
      cycle.forEach(unit -> cycleOfUnit.put(unit, number));
    }
    return crossing.stream()
        .filter(
            use ->
                Objects.equals(
                    cycleOfUnit.get(units.of(use.from())), cycleOfUnit.get(units.of(use.to()))))
        .toList();
  }

  private static Stream<Cycle> atLevel(
      Cycle.Level level, List<TypeUsage> uses, Function<CodeType, String> memberOf) {
    Map<String, Map<String, List<Dependency>>> dependenciesByMember = new TreeMap<>();
    var graph = new SimpleDirectedGraph<String, DefaultEdge>(null, DefaultEdge::new, false);
    for (TypeUsage use : uses) {
      String from = memberOf.apply(use.from());
      String to = memberOf.apply(use.to());
      if (!from.equals(to)) {
        dependenciesByMember
            .computeIfAbsent(from, key -> new TreeMap<>())
            .computeIfAbsent(to, key -> new ArrayList<>())
            .add(use.evidence());
      }
    }
    dependenciesByMember.forEach(
        (from, targets) ->
            targets.keySet().forEach(to -> Graphs.addEdgeWithVertices(graph, from, to)));
    return new GabowStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets().stream()
            .filter(members -> members.size() > 1)
            .map(members -> cycle(level, members.stream().sorted().toList(), dependenciesByMember))
            .sorted(
                Comparator.comparingInt((Cycle cycle) -> -cycle.members().size())
                    .thenComparing(cycle -> cycle.members().get(0)));
  }

  private static Cycle cycle(
      Cycle.Level level,
      List<String> members,
      Map<String, Map<String, List<Dependency>>> dependenciesByMember) {
    List<FeedbackArcOrder.Edge> edges = new ArrayList<>();
    for (int at = 0; at < members.size(); at++) {
      for (var target : dependenciesByMember.getOrDefault(members.get(at), Map.of()).entrySet()) {
        int to = Collections.binarySearch(members, target.getKey());
        if (to >= 0) {
          edges.add(new FeedbackArcOrder.Edge(at, to, target.getValue().size()));
        }
      }
    }
    int[] places = FeedbackArcOrder.positions(members.size(), edges);
    List<Cycle.Cut> cuts = new ArrayList<>();
    for (FeedbackArcOrder.Edge edge : FeedbackArcOrder.cuts(places, edges)) {
      String from = members.get(edge.from());
      String to = members.get(edge.to());
      cuts.add(
          new Cycle.Cut(
              from,
              to,
              edge.weight(),
              dependenciesByMember.getOrDefault(from, Map.of()).getOrDefault(to, List.of()).stream()
                  .limit(MAX_EXAMPLES)
                  .toList()));
    }
    cuts.sort(Comparator.comparingInt(Cycle.Cut::count));
    return new Cycle(
        level,
        IntStream.range(0, members.size())
            .boxed()
            .sorted(Comparator.comparingInt(at -> places[at]))
            .map(members::get)
            .toList(),
        cuts);
  }
}
