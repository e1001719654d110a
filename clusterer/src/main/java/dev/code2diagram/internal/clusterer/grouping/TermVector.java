package dev.code2diagram.internal.clusterer.grouping;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.parts.Part;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The words in the names of a part's types and the outside packages that they use, as a vector.
 * Each word is hashed to one of a few hundred places (Weinberger et al., 2009), which makes
 * comparing quick.
 */
final class TermVector {
  private static final int SIZE = 256;

  private final double[] values = new double[SIZE];
  private double length;

  private TermVector() {}

  /**
   * Returns the vectors of parts of this graph. A word counts the less, the more packages use it.
   */
  static Function<Part, TermVector> of(TypeGraph graph) {
    List<List<String>> terms = new ArrayList<>();
    Map<String, Set<String>> packagesByTerm = new HashMap<>();
    for (TypeNode node : graph.nodes) {
      terms.add(
          Stream.concat(
                  Words.lowerCase(node.name()).stream().map(CommonWords::singular),
                  node.type().outsidePackages().stream())
              .toList());
      terms
          .get(node.index())
          .forEach(
              term ->
                  packagesByTerm
                      .computeIfAbsent(term, key -> new HashSet<>())
                      .add(node.type().packageName()));
    }
    Map<Part, TermVector> known = new HashMap<>();
    return part ->
        known.computeIfAbsent(
            part,
            key -> {
              var vector = new TermVector();
              for (TypeNode node : part.nodes) {
                for (String term : terms.get(node.index())) {
                  int hash = term.hashCode() * 0x9E3779B9;
                  double weight = node.share() / packagesByTerm.getOrDefault(term, Set.of()).size();
                  vector.values[Math.floorMod(hash >> 16, SIZE)] += hash < 0 ? -weight : weight;
                }
              }
              vector.length = Math.sqrt(vector.dot(vector));
              return vector;
            });
  }

  TermVector plus(TermVector other) {
    var sum = new TermVector();
    Arrays.setAll(sum.values, at -> values[at] + other.values[at]);
    sum.length = Math.sqrt(sum.dot(sum));
    return sum;
  }

  /** Returns how alike two vectors are, from 0 to 1. */
  double cosine(TermVector other) {
    return length == 0 || other.length == 0 ? 0 : Math.max(0, dot(other) / (length * other.length));
  }

  private double dot(TermVector other) {
    double sum = 0;
    for (int at = 0; at < SIZE; at++) {
      sum += values[at] * other.values[at];
    }
    return sum;
  }
}
