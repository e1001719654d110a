package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Merges the smallest group into its best neighbour until few enough remain and none is tiny. */
final class GreedyMerger {

  private static final double TELLING = 0.15;
  private static final double SIZEABLE = 0.05;

  private final TypeGraph graph;
  private final Perturbation shake;
  private final List<Part> parts = new ArrayList<>();

  /** A group with the sums that similarity needs, kept up to date through merges. */
  private static final class Part {
    DomainCandidate group;
    double weight;
    final TermVector terms;
    final String suffix;

    /** What starts an application names a bit of everything, but belongs with its configuration. */
    final boolean isLauncher;

    final boolean isSatellite;
    final String platform;
    final Map<Part, Double> ties = new LinkedHashMap<>();

    /** Not a number after the ties have changed. */
    double sumOfTies = Double.NaN;

    double pull() {
      if (Double.isNaN(sumOfTies)) {
        sumOfTies = ties.values().stream().mapToDouble(Double::doubleValue).sum();
      }
      return group.foundation() ? 0 : sumOfTies;
    }

    Part(DomainCandidate group, double weight, TermVector terms) {
      this.group = group;
      this.weight = weight;
      this.terms = terms;
      this.suffix = group.lead().suffix();
      this.platform = group.lead().items().get(0).type().language().platform();
      this.isLauncher = group.lead().isLauncher();
      this.isSatellite =
          group.lead().isSatellite() || group.lead().items().get(0).address().leftOver();
    }
  }

  private GreedyMerger(
      List<DomainCandidate> groups,
      List<TermVector> terms,
      List<Map<Integer, Double>> ties,
      TypeGraph graph,
      Perturbation shake) {
    this.shake = shake;
    this.graph = graph;

    for (int at = 0; at < groups.size(); at++) {
      parts.add(
          new Part(
              groups.get(at),
              groups.get(at).weight() * shake.size(groups.get(at)),
              terms.get(at).copy()));
    }

    for (int at = 0; at < groups.size(); at++) {
      Part part = parts.get(at);
      ties.get(at).forEach((other, weight) -> part.ties.put(parts.get(other), weight));
    }
  }

  /**
   * For each group, the weight of the edges to and from each other one. They are the same for every
   * run.
   */
  static List<Map<Integer, Double>> ties(List<DomainCandidate> groups, TypeGraph graph) {
    List<Map<Integer, Double>> ties =
        groups.stream().<Map<Integer, Double>>map(group -> new LinkedHashMap<>()).toList();
    List<Boolean> launches = groups.stream().map(group -> group.lead().isLauncher()).toList();
    int[] groupOf = graph.positions(groups.stream().map(DomainCandidate::items).toList());
    for (TypeGraph.Edge edge : graph.edges) {
      int from = groupOf[edge.from()];
      int to = groupOf[edge.to()];
      if (from != to && !launches.get(from)) {
        ties.get(from).merge(to, edge.weight(), Double::sum);
        ties.get(to).merge(from, edge.weight(), Double::sum);
      }
    }
    return ties;
  }

  /** Each group has the terms at its position. The result is largest first. */
  static List<DomainCandidate> merge(
      List<DomainCandidate> groups,
      List<TermVector> terms,
      List<Map<Integer, Double>> ties,
      TypeGraph graph,
      Perturbation shake) {
    var merging = new GreedyMerger(groups, terms, ties, graph, shake);
    for (Optional<Part> next = merging.next(); next.isPresent(); next = merging.next()) {
      merging.dissolve(next.get());
    }
    return merging.parts.stream()
        .sorted(Comparator.comparingDouble(part -> -part.group.weight()))
        .map(part -> part.group)
        .toList();
  }

  private Optional<Part> next() {
    if (parts.size() <= (graph.isSmall() ? 1 : graph.fewest)) {
      return Optional.empty();
    }
    boolean hasFeatures =
        parts.stream().anyMatch(part -> part.group.lead().kind() == TypeCluster.Kind.FEATURE);
    Predicate<Part> isDetail =
        part ->
            hasFeatures
                && !part.group.foundation()
                && part.group.lead().kind() == TypeCluster.Kind.DETAIL;
    boolean tooMany = parts.size() > graph.most;
    return parts.stream()
        .filter(
            part ->
                isDetail.test(part)
                    || part.isLauncher
                    || graph.isTiny(part.weight)
                    || (tooMany && !part.group.foundation()))
        .min(
            Comparator.comparing((Part part) -> !isDetail.test(part))
                .thenComparingDouble(part -> part.weight))
        .or(this::secondSatellite);
  }

  private Optional<Part> secondSatellite() {
    List<Part> satellites =
        parts.stream()
            .filter(part -> part.group.lead().isSatellite() && part.group.lead().path().size() == 1)
            .toList();
    return satellites.stream()
        .filter(part -> satellites.size() > 1)
        .min(Comparator.comparingDouble(part -> part.weight));
  }

  private void dissolve(Part small) {
    parts.remove(small);
    double allTies =
        small.ties.entrySet().stream()
            .filter(tie -> !tie.getKey().group.foundation())
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double allPull = Math.max(1e-9, parts.stream().mapToDouble(Part::pull).sum());
    Part best = parts.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Part other : parts) {
      // While there is any other way: languages and satellites keep to themselves, wiring and the
      // foundation adopt nothing, and nothing grows too large.
      double score =
          likeness(small, other, allTies).beyond(small.isLauncher ? 0 : other.pull() / allPull)
                  * shake.likeness(small.group, other.group)
                  * visibility(small, other)
                  / crowding(small, other)
              - (small.isSatellite != other.isSatellite ? 50 : 0)
              - (small.platform.equals(other.platform) ? 0 : 25)
              - (other.group.foundation() || other.isLauncher ? 100 : 0)
              - (small.weight + other.weight > TypeGraph.LARGEST_SHARE * graph.total ? 200 : 0);
      if (score > bestScore) {
        best = other;
        bestScore = score;
      }
    }
    best.group = best.group.with(small.group, reason(small, best, likeness(small, best, allTies)));
    best.weight += small.weight;
    best.terms.add(small.terms);
    best.sumOfTies = Double.NaN;
    for (var tie : small.ties.entrySet()) {
      tie.getKey().ties.remove(small);
      tie.getKey().sumOfTies = Double.NaN;
      tie(best, tie.getKey(), tie.getValue());
    }
  }

  /** Small groups are preferred, but a detail belongs to its feature however large that is. */
  private double crowding(Part small, Part other) {
    return Math.sqrt(
        small.group.lead().kind() == TypeCluster.Kind.DETAIL
                && other.group.lead().kind() == TypeCluster.Kind.FEATURE
            ? graph.total / graph.fewest
            : small.weight + other.weight);
  }

  /** A sizeable part should not vanish into one so large that the name would not mention it. */
  private double visibility(Part small, Part other) {
    return small.weight >= SIZEABLE * graph.total
            && 4 * small.weight < other.weight
            && small.group.lead().kind() != TypeCluster.Kind.DETAIL
        ? 0.4
        : 1;
  }

  /** What draws one part to another, each from 0 to 1. */
  private record Likeness(double dependencies, double words, boolean siblings) {
    /**
     * What everything is tied to gets this share of any part's ties by chance alone. The share is
     * capped, since among few ties the part's own make up most of it.
     */
    double beyond(double chance) {
      return Math.max(0, dependencies - Math.min(chance, 0.6)) + 0.5 * words + (siblings ? 0.5 : 0);
    }
  }

  private static Likeness likeness(Part small, Part other, double allTies) {
    List<String> parent = small.group.lead().parent();
    boolean siblings =
        (!parent.isEmpty() && parent.equals(other.group.lead().parent()))
            || (!small.suffix.isEmpty() && small.suffix.equals(other.suffix));
    if (small.isLauncher) {
      return new Likeness(
          other.group.items().stream().mapToDouble(GreedyMerger::edgeOfTheSystem).sum()
              / other.weight,
          0,
          siblings);
    }
    double dependencies =
        allTies == 0 || other.group.foundation()
            ? 0
            : small.ties.getOrDefault(other, 0.0) / allTies;
    return new Likeness(dependencies, small.terms.cosine(other.terms), siblings);
  }

  private static double edgeOfTheSystem(TypeNode item) {
    Stereotype stereotype = item.type().stereotype();
    return stereotype.equals(Stereotype.CONFIGURATION) ? 1 : stereotype.isController() ? 0.2 : 0;
  }

  private static String reason(Part small, Part other, Likeness likeness) {
    if (small.isLauncher) {
      return "Starts or wires the application, so it goes with configuration and entry points";
    } else if (small.isSatellite && other.isSatellite) {
      return "An add-on or an integration, like the rest of this domain";
    }
    List<String> reasons = new ArrayList<>();
    if (likeness.dependencies() >= TELLING) {
      reasons.add(
          English.percent(likeness.dependencies())
              + " of its ties to other parts, the foundation aside, lead here");
    }
    if (likeness.siblings()) {
      reasons.add(
          small.suffix.isEmpty() || !small.suffix.equals(other.suffix)
              ? "it has the same parent"
              : "its name has the same ending");
    }
    if (likeness.words() >= TELLING) {
      reasons.add("its class names and libraries are alike");
    }
    return reasons.isEmpty()
        ? "Too small to stand alone, and no other domain is closer"
        : English.capitalized(English.list(reasons));
  }

  private static void tie(Part a, Part b, double weight) {
    if (a != b) {
      a.ties.merge(b, weight, Double::sum);
      b.ties.merge(a, weight, Double::sum);
    }
  }
}
