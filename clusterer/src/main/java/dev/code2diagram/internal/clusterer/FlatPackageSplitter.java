package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Splits a package that has no sub-packages: by the words of its class names, then by dependencies.
 */
final class FlatPackageSplitter {
  private static final int MOST_SEEDS = 8;
  private static final int FEW = 20;
  private static final int FEWEST_SEEDS = 4;

  /** A word that opens a name is its subject, and counts a little more than one that ends it. */
  private static final double OPENING = 1.25;

  private static final int ROUNDS = 4;

  private FlatPackageSplitter() {}

  static List<TypeCluster> split(TypeCluster unit, TypeGraph graph) {
    Map<String, List<TypeNode>> seeds = new LinkedHashMap<>();
    Set<TypeNode> rest = new LinkedHashSet<>(unit.items());

    seedByWords(
        seeds, rest, unit.items().size() < 2 * FEW ? 2 * OPENING : 3, unit.items().size() * 3 / 5);
    int wanted = Math.max(rest.size() < FEW ? graph.fewest : graph.most, FEWEST_SEEDS);
    // What everything turns on begins a part in any case, or it would be swept into another.
    seedByHubs(seeds, rest, graph, Math.max(1, wanted - seeds.size()));
    List<List<TypeNode>> parts = List.copyOf(seeds.values());
    for (int round = 0; round < ROUNDS; round++) {
      attach(parts, rest, graph);
    }
    List<TypeCluster> units = new ArrayList<>();
    seeds.forEach((word, items) -> units.add(unit.child(TypeCluster.Kind.WORD, word, items)));
    if (!rest.isEmpty()) {
      units.add(unit.child(TypeCluster.Kind.WORD, "", List.copyOf(rest)));
    }
    return seeds.isEmpty() ? List.of() : units;
  }

  private static void seedByWords(
      Map<String, List<TypeNode>> seeds, Set<TypeNode> rest, double smallest, int largest) {
    Map<String, List<TypeNode>> byWord = new TreeMap<>();
    for (TypeNode item : rest) {
      Words.lowerCase(item.type().name()).stream()
          .map(CommonWords::singular)
          .distinct()
          .filter(
              word ->
                  word.length() > 2
                      && !Words.segments(item.type().packageName()).contains(word)
                      && !CommonWords.VAGUE.contains(word)
                      && !CommonWords.QUALIFIERS.contains(word))
          .forEach(word -> byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(item));
    }
    byWord.values().removeIf(items -> items.size() > largest);
    while (seeds.size() < MOST_SEEDS) {
      byWord.values().forEach(items -> items.retainAll(rest));
      var best =
          byWord.entrySet().stream()
              .filter(entry -> strength(entry) >= smallest)
              .max(Comparator.comparingDouble(FlatPackageSplitter::strength));
      if (best.isEmpty()) {
        return;
      }
      seeds
          .computeIfAbsent(best.get().getKey(), word -> new ArrayList<>())
          .addAll(best.get().getValue());
      best.get().getValue().forEach(rest::remove);
    }
  }

  private static double strength(Map.Entry<String, List<TypeNode>> family) {
    return family.getValue().stream()
        .mapToDouble(
            item -> Words.key(item.type().name()).startsWith(family.getKey()) ? OPENING : 1)
        .sum();
  }

  private static void seedByHubs(
      Map<String, List<TypeNode>> seeds, Set<TypeNode> rest, TypeGraph graph, int count) {
    double[] reach = new double[graph.items.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      reach[edge.from()] += edge.weight();
      reach[edge.to()] += edge.weight();
    }
    List<TypeNode> hubs =
        rest.stream()
            .filter(
                item ->
                    reach[item.index()] > 0
                        && !CommonWords.VAGUE.containsAll(Words.lowerCase(item.type().name())))
            .sorted(Comparator.comparingDouble(item -> -reach[item.index()]))
            .limit(count)
            .toList();
    for (TypeNode hub : hubs) {
      seeds
          .computeIfAbsent(hub.type().name().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
          .add(hub);
      rest.remove(hub);
    }
  }

  /** Each loose item joins the part it is most tied to, the smaller of equals. */
  private static void attach(List<List<TypeNode>> parts, Set<TypeNode> rest, TypeGraph graph) {
    int[] partOf = graph.positions(parts);
    double[][] ties = new double[graph.items.size()][parts.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      if (partOf[edge.to()] >= 0) {
        ties[edge.from()][partOf[edge.to()]] += edge.weight();
      }
      if (partOf[edge.from()] >= 0) {
        ties[edge.to()][partOf[edge.from()]] += edge.weight();
      }
    }
    for (TypeNode item : List.copyOf(rest)) {
      double[] own = ties[item.index()];
      IntStream.range(0, parts.size())
          .filter(part -> own[part] > 0)
          .boxed()
          .max(Comparator.comparingDouble(part -> own[part] / Math.sqrt(parts.get(part).size())))
          .ifPresent(
              part -> {
                parts.get(part).add(item);
                rest.remove(item);
              });
    }
  }
}
