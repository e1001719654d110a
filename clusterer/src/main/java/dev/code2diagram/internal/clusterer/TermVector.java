package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A group's TF-IDF vector over the words of its type names and the outside packages it uses. */
final class TermVector {
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private double length;

  private TermVector() {}

  static List<TermVector> of(List<List<TypeNode>> groups) {
    List<TermVector> all = new ArrayList<>();
    Map<String, Integer> groupsWithTerm = new HashMap<>();
    for (List<TypeNode> items : groups) {
      var terms = new TermVector();
      for (TypeNode item : items) {
        Words.lowerCase(item.name())
            .forEach(word -> terms.weights.merge(word, item.weight(), Double::sum));
        item.type()
            .outsidePackages()
            .forEach(name -> terms.weights.merge(name, item.weight(), Double::sum));
      }
      terms.weights.keySet().forEach(term -> groupsWithTerm.merge(term, 1, Integer::sum));
      all.add(terms);
    }
    for (TermVector terms : all) {
      // StrictMath, so that a tie breaks the same way on every machine.
      terms.weights.replaceAll(
          (term, count) ->
              count * StrictMath.log((1.0 + groups.size()) / groupsWithTerm.getOrDefault(term, 1)));
      terms.length = Math.sqrt(terms.dot(terms));
    }
    return all;
  }

  TermVector copy() {
    var copy = new TermVector();
    copy.add(this);
    return copy;
  }

  void add(TermVector other) {
    other.weights.forEach((term, weight) -> weights.merge(term, weight, Double::sum));
    length = Math.sqrt(dot(this));
  }

  double cosine(TermVector other) {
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
