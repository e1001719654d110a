package dev.code2diagram.internal.clusterer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Merges the smallest group into its best neighbour until at most six remain and none is tiny. */
final class Merging {
  private final Graph graph;
  private final List<Part> parts = new ArrayList<>();

  /** A group with the sums that similarity needs, kept up to date through merges. */
  private static final class Part {
    Group group;
    double weight;
    final Terms terms;
    final String suffix;

    /** What starts an application names a bit of everything, but belongs with its configuration. */
    final boolean isLauncher;

    final Map<Part, Double> ties = new LinkedHashMap<>();

    Part(Group group, Terms terms) {
      this.group = group;
      this.weight = group.weight();
      this.terms = terms;
      this.suffix = group.lead().suffix();
      this.isLauncher = group.lead().isLauncher();
    }
  }

  private Merging(List<Group> groups, Graph graph) {
    this.graph = graph;
    List<List<Item>> items = groups.stream().map(Group::items).toList();
    List<Terms> terms = Terms.of(items);
    for (int at = 0; at < groups.size(); at++) {
      parts.add(new Part(groups.get(at), terms.get(at)));
    }

    int[] partOf = graph.positions(items);
    for (Graph.Edge edge : graph.edges) {

      Part from = parts.get(partOf[edge.from()]);
      if (!from.isLauncher) {
        tie(from, parts.get(partOf[edge.to()]), edge.weight());
      }
    }
  }

  /** Largest first. */
  static List<Group> merge(List<Group> groups, Graph graph) {
    var merging = new Merging(groups, graph);
    for (Optional<Part> next = merging.next(); next.isPresent(); next = merging.next()) {
      merging.dissolve(next.get());
    }
    return merging.parts.stream()
        .sorted(Comparator.comparingDouble(part -> -part.weight))
        .map(part -> part.group)
        .toList();
  }

  private Optional<Part> next() {
    if (parts.size() <= (graph.isSmall() ? 1 : Graph.FEWEST_DOMAINS)) {
      return Optional.empty();
    }
    boolean hasFeatures =
        parts.stream().anyMatch(part -> part.group.lead().kind() == Unit.Kind.FEATURE);
    Predicate<Part> isDetail =
        part ->
            hasFeatures && !part.group.foundation() && part.group.lead().kind() == Unit.Kind.DETAIL;
    boolean tooMany = parts.size() > Graph.MOST_DOMAINS;
    return parts.stream()
        .filter(
            part ->
                isDetail.test(part)
                    || graph.isTiny(part.weight)
                    || (tooMany && !part.group.foundation()))
        .min(
            Comparator.comparing((Part part) -> !isDetail.test(part))
                .thenComparingDouble(part -> part.weight));
  }

  private void dissolve(Part small) {
    parts.remove(small);
    double allTies =
        small.ties.entrySet().stream()
            .filter(tie -> !tie.getKey().group.foundation())
            .mapToDouble(Map.Entry::getValue)
            .sum();
    Part best = parts.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Part other : parts) {
      // The foundation adopts nothing, and nothing grows too large, while there is any other way.
      double score =
          similarity(small, other, allTies)
              - (other.group.foundation() ? 100 : 0)
              - (small.weight + other.weight > Graph.LARGEST_SHARE * graph.total ? 200 : 0);
      if (score > bestScore) {
        best = other;
        bestScore = score;
      }
    }
    best.group = best.group.with(small.group);
    best.weight += small.weight;
    best.terms.add(small.terms);
    for (var tie : small.ties.entrySet()) {
      tie.getKey().ties.remove(small);
      tie(best, tie.getKey(), tie.getValue());
    }
  }

  private static double similarity(Part small, Part other, double allTies) {
    double dependencies =
        allTies == 0 || other.group.foundation()
            ? 0
            : small.ties.getOrDefault(other, 0.0) / allTies;
    List<String> parent = small.group.lead().parent();
    if (small.isLauncher) {
      dependencies =
          other.group.items().stream()
                  .filter(item -> item.type().stereotype().equals("configuration"))
                  .count()
              / other.weight;
    }
    boolean siblings =
        (!parent.isEmpty() && parent.equals(other.group.lead().parent()))
            || (!small.suffix.isEmpty() && small.suffix.equals(other.suffix));
    return (dependencies + 0.5 * small.terms.cosine(other.terms) + (siblings ? 0.5 : 0))
        / Math.sqrt(small.weight + other.weight);
  }

  private static void tie(Part a, Part b, double weight) {
    if (a != b) {
      a.ties.merge(b, weight, Double::sum);
      b.ties.merge(a, weight, Double::sum);
    }
  }
}
