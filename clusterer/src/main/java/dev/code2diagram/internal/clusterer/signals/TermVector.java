package dev.code2diagram.internal.clusterer.signals;

import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A TF-IDF vector over the words in the type names of a domain candidate and the external packages
 * that it uses. Similar vectors suggest a similar subject.
 */
public final class TermVector {
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private double length;

  private TermVector() {}

  public static List<TermVector> of(List<List<TypeNode>> candidates) {
    List<TermVector> all = new ArrayList<>();
    Map<String, Integer> candidatesWithTerm = new HashMap<>();
    for (List<TypeNode> nodes : candidates) {
      var terms = new TermVector();
      for (TypeNode node : nodes) {
        Words.lowerCase(node.name())
            .forEach(word -> terms.weights.merge(word, node.weight(), Double::sum));
        node.type()
            .outsidePackages()
            .forEach(name -> terms.weights.merge(name, node.weight(), Double::sum));
      }
      terms.weights.keySet().forEach(term -> candidatesWithTerm.merge(term, 1, Integer::sum));
      all.add(terms);
    }
    for (TermVector terms : all) {
      // StrictMath gives the same result on every machine, so ties always break the same way.
      terms.weights.replaceAll(
          (term, count) ->
              count
                  * StrictMath.log(
                      (1.0 + candidates.size()) / candidatesWithTerm.getOrDefault(term, 1)));
      terms.length = Math.sqrt(terms.dot(terms));
    }
    return all;
  }

  public TermVector copy() {
    var copy = new TermVector();
    copy.add(this);
    return copy;
  }

  public void add(TermVector other) {
    other.weights.forEach((term, weight) -> weights.merge(term, weight, Double::sum));
    length = Math.sqrt(dot(this));
  }

  public double cosine(TermVector other) {
    return length == 0 || other.length == 0 ? 0 : dot(other) / (length * other.length);
  }

  private double dot(TermVector other) {
    double sum = 0;
    for (var term : weights.entrySet()) {
      Double theirs = other.weights.get(term.getKey());
      sum += theirs == null ? 0 : term.getValue() * theirs;
    }
    return sum;
  }
}
