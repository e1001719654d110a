package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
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
 * Splits a large package that has no sub-packages into clusters, first by the words in its class
 * names and then by dependencies.
 */
final class FlatPackageSplitter {
  private static final int MAX_SEEDS = 8;
  private static final int FEW_TYPES = 20;
  private static final int MIN_SEEDS = 4;

  /**
   * The weight of a word that begins a class name. Such a word is usually the subject, so it counts
   * a little more than a later word.
   */
  private static final double FIRST_WORD_WEIGHT = 1.25;

  /** A word starts a cluster if its occurrences in class names weigh at least this much. */
  private static final double MIN_STRENGTH = 3;

  /** In a small package, two class names that begin with a word are enough to start a cluster. */
  private static final double MIN_STRENGTH_IN_SMALL_PACKAGE = 2 * FIRST_WORD_WEIGHT;

  /** A word in more than this percentage of a package's class names does not divide the package. */
  private static final int MAX_PERCENT_WITH_WORD = 60;

  private static final int ATTACH_ROUNDS = 4;

  private FlatPackageSplitter() {}

  static List<TypeCluster> split(TypeCluster cluster, TypeGraph graph) {
    Map<String, List<TypeNode>> seeds = new LinkedHashMap<>();
    Set<TypeNode> unassigned = new LinkedHashSet<>(cluster.nodes());

    int size = cluster.nodes().size();
    double minStrength = size < 2 * FEW_TYPES ? MIN_STRENGTH_IN_SMALL_PACKAGE : MIN_STRENGTH;
    seedByWords(seeds, unassigned, minStrength, size * MAX_PERCENT_WITH_WORD / 100);
    int wanted =
        Math.max(unassigned.size() < FEW_TYPES ? graph.minDomains : graph.maxDomains, MIN_SEEDS);
    // The most connected type always starts a cluster, or it would be absorbed by another.
    seedByHubs(seeds, unassigned, graph, Math.max(1, wanted - seeds.size()));
    List<List<TypeNode>> parts = List.copyOf(seeds.values());
    for (int round = 0; round < ATTACH_ROUNDS; round++) {
      attach(parts, unassigned, graph);
    }
    List<TypeCluster> clusters = new ArrayList<>();
    seeds.forEach((word, nodes) -> clusters.add(cluster.child(TypeCluster.Kind.WORD, word, nodes)));
    if (!unassigned.isEmpty()) {
      clusters.add(cluster.child(TypeCluster.Kind.WORD, "", List.copyOf(unassigned)));
    }
    return seeds.isEmpty() ? List.of() : clusters;
  }

  private static void seedByWords(
      Map<String, List<TypeNode>> seeds,
      Set<TypeNode> unassigned,
      double minStrength,
      int maxTypes) {
    Map<String, List<TypeNode>> byWord = new TreeMap<>();
    for (TypeNode node : unassigned) {
      Words.lowerCase(node.type().name()).stream()
          .map(CommonWords::singular)
          .distinct()
          .filter(
              word ->
                  word.length() > 2
                      && !Words.segments(node.type().packageName()).contains(word)
                      && !CommonWords.VAGUE.contains(word)
                      && !CommonWords.QUALIFIERS.contains(word))
          .forEach(word -> byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(node));
    }
    byWord.values().removeIf(nodes -> nodes.size() > maxTypes);
    while (seeds.size() < MAX_SEEDS) {
      byWord.values().forEach(nodes -> nodes.retainAll(unassigned));
      var best =
          byWord.entrySet().stream()
              .filter(entry -> strength(entry) >= minStrength)
              .max(Comparator.comparingDouble(FlatPackageSplitter::strength));
      if (best.isEmpty()) {
        return;
      }
      seeds
          .computeIfAbsent(best.get().getKey(), word -> new ArrayList<>())
          .addAll(best.get().getValue());
      best.get().getValue().forEach(unassigned::remove);
    }
  }

  private static double strength(Map.Entry<String, List<TypeNode>> family) {
    return family.getValue().stream()
        .mapToDouble(
            node ->
                Words.key(node.type().name()).startsWith(family.getKey()) ? FIRST_WORD_WEIGHT : 1)
        .sum();
  }

  private static void seedByHubs(
      Map<String, List<TypeNode>> seeds, Set<TypeNode> unassigned, TypeGraph graph, int count) {
    double[] weightedDegree = new double[graph.nodes.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      weightedDegree[edge.from()] += edge.weight();
      weightedDegree[edge.to()] += edge.weight();
    }
    List<TypeNode> hubs =
        unassigned.stream()
            .filter(
                node ->
                    weightedDegree[node.index()] > 0
                        && !CommonWords.VAGUE.containsAll(Words.lowerCase(node.type().name())))
            .sorted(Comparator.comparingDouble(node -> -weightedDegree[node.index()]))
            .limit(count)
            .toList();
    for (TypeNode hub : hubs) {
      seeds
          .computeIfAbsent(hub.type().name().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
          .add(hub);
      unassigned.remove(hub);
    }
  }

  /**
   * Adds each unassigned type to the part that it is most strongly connected to, with a preference
   * for smaller parts.
   */
  private static void attach(
      List<List<TypeNode>> parts, Set<TypeNode> unassigned, TypeGraph graph) {
    int[] partOf = graph.positions(parts);
    double[][] ties = new double[graph.nodes.size()][parts.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      if (partOf[edge.to()] >= 0) {
        ties[edge.from()][partOf[edge.to()]] += edge.weight();
      }
      if (partOf[edge.from()] >= 0) {
        ties[edge.to()][partOf[edge.from()]] += edge.weight();
      }
    }
    for (TypeNode node : List.copyOf(unassigned)) {
      double[] own = ties[node.index()];
      IntStream.range(0, parts.size())
          .filter(part -> own[part] > 0)
          .boxed()
          .max(Comparator.comparingDouble(part -> own[part] / Math.sqrt(parts.get(part).size())))
          .ifPresent(
              part -> {
                parts.get(part).add(node);
                unassigned.remove(node);
              });
    }
  }
}
