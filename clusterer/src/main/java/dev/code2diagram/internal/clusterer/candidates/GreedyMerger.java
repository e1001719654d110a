package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.signals.TermVector;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Repeatedly merges the smallest domain candidate into the one most similar to it, until few enough
 * remain and none is tiny.
 */
final class GreedyMerger {

  /**
   * The weight of similar class names and libraries in a score, where dependencies have weight 1.
   */
  private static final double WORDS_WEIGHT = 0.5;

  /** What a score gains when two parts have the same parent or names with the same ending. */
  private static final double SIBLING_BONUS = 0.5;

  /**
   * The cap on the fraction of ties that is put down to chance. In a graph with few ties, a part's
   * own ties make up most of that fraction.
   */
  private static final double MAX_CHANCE = 0.6;

  /** How strongly a configuration class attracts the code that starts the application. */
  private static final double CONFIGURATION_AFFINITY = 1;

  /** How strongly a controller attracts the code that starts the application. */
  private static final double CONTROLLER_AFFINITY = 0.2;

  /** A part with this fraction of the code deserves a mention in the name of its domain. */
  private static final double SIZEABLE_SHARE = 0.05;

  /**
   * A part would go unmentioned in the name of a domain that is more than this many times its size.
   */
  private static final int HIDING_SIZE_RATIO = 4;

  /** The factor on the score of a merge that would leave a sizeable part unmentioned. */
  private static final double HIDDEN_PART_FACTOR = 0.4;

  /**
   * The penalty for merging code of different platforms. Each penalty exceeds the usual scores and
   * the sum of the smaller penalties, so the penalties act as ranked rules.
   */
  private static final int PLATFORM_MISMATCH_PENALTY = 25;

  /** The penalty for merging an add-on with code that is not an add-on. */
  private static final int ADD_ON_MISMATCH_PENALTY = 50;

  /** The penalty for merging into the foundation, or into code that only starts the application. */
  private static final int UNSUITABLE_TARGET_PENALTY = 100;

  /** The penalty for a merge whose result would hold too much of the code. */
  private static final int OVERSIZE_PENALTY = 200;

  /**
   * The explanation of a merge mentions dependencies or words only if their similarity is at least
   * this.
   */
  private static final double MIN_SIMILARITY_TO_MENTION = 0.15;

  /** Prevents a division by zero when no part has any ties. */
  private static final double MIN_DIVISOR = 1e-9;

  private final TypeGraph graph;
  private final Perturbation perturbation;
  private final List<Part> parts = new ArrayList<>();

  /** A candidate with the totals that scoring needs, which are updated after each merge. */
  private static final class Part {
    DomainCandidate candidate;
    double weight;
    final TermVector terms;
    final String suffix;

    /**
     * Whether the candidate only starts the application. Such code refers to a bit of everything,
     * but belongs with the configuration.
     */
    final boolean isLauncher;

    final boolean isAddOn;
    final String platform;

    /** The total weight of the dependencies to and from each other part. */
    final Map<Part, Double> ties = new LinkedHashMap<>();

    /** The cached sum of the ties, or NaN if it must be computed again. */
    double sumOfTies = Double.NaN;

    double totalTies() {
      if (Double.isNaN(sumOfTies)) {
        sumOfTies = ties.values().stream().mapToDouble(Double::doubleValue).sum();
      }
      return candidate.isFoundation() ? 0 : sumOfTies;
    }

    Part(DomainCandidate candidate, double weight, TermVector terms) {
      this.candidate = candidate;
      this.weight = weight;
      this.terms = terms;
      this.suffix = candidate.lead().suffix();
      this.platform = candidate.lead().nodes().get(0).type().language().platform();
      this.isLauncher = candidate.lead().isLauncher();
      this.isAddOn =
          candidate.lead().isAddOn() || candidate.lead().nodes().get(0).treePath().leftOver();
    }
  }

  private GreedyMerger(
      List<DomainCandidate> candidates,
      List<TermVector> terms,
      List<Map<Integer, Double>> ties,
      TypeGraph graph,
      Perturbation perturbation) {
    this.perturbation = perturbation;
    this.graph = graph;

    for (int at = 0; at < candidates.size(); at++) {
      parts.add(
          new Part(
              candidates.get(at),
              candidates.get(at).weight() * perturbation.size(candidates.get(at)),
              terms.get(at).copy()));
    }

    for (int at = 0; at < candidates.size(); at++) {
      Part part = parts.get(at);
      ties.get(at).forEach((other, weight) -> part.ties.put(parts.get(other), weight));
    }
  }

  /**
   * Returns, for each candidate, the total weight of the dependencies to and from each other
   * candidate. All runs can share the result.
   */
  static List<Map<Integer, Double>> ties(List<DomainCandidate> candidates, TypeGraph graph) {
    List<Map<Integer, Double>> ties =
        candidates.stream().<Map<Integer, Double>>map(candidate -> new LinkedHashMap<>()).toList();
    List<Boolean> isLauncher =
        candidates.stream().map(candidate -> candidate.lead().isLauncher()).toList();
    int[] candidateOf = graph.positions(candidates.stream().map(DomainCandidate::nodes).toList());
    for (TypeGraph.Edge edge : graph.edges) {
      int from = candidateOf[edge.from()];
      int to = candidateOf[edge.to()];
      if (from != to && !isLauncher.get(from)) {
        ties.get(from).merge(to, edge.weight(), Double::sum);
        ties.get(to).merge(from, edge.weight(), Double::sum);
      }
    }
    return ties;
  }

  /**
   * Merges the candidates and returns those that remain, largest first. {@code terms} and {@code
   * ties} have one entry for each candidate, in the same order.
   */
  static List<DomainCandidate> merge(
      List<DomainCandidate> candidates,
      List<TermVector> terms,
      List<Map<Integer, Double>> ties,
      TypeGraph graph,
      Perturbation perturbation) {
    var merger = new GreedyMerger(candidates, terms, ties, graph, perturbation);
    for (Optional<Part> next = merger.next(); next.isPresent(); next = merger.next()) {
      merger.mergeIntoBestMatch(next.get());
    }
    return merger.parts.stream()
        .sorted(Comparator.comparingDouble(part -> -part.candidate.weight()))
        .map(part -> part.candidate)
        .toList();
  }

  /** Returns the part to merge into another next, or nothing when merging is finished. */
  private Optional<Part> next() {
    if (parts.size() <= (graph.isSmall() ? 1 : graph.minDomains)) {
      return Optional.empty();
    }
    boolean hasFeatures =
        parts.stream().anyMatch(part -> part.candidate.lead().kind() == TypeCluster.Kind.FEATURE);
    Predicate<Part> isDetail =
        part ->
            hasFeatures
                && !part.candidate.isFoundation()
                && part.candidate.lead().kind() == TypeCluster.Kind.DETAIL;
    boolean tooMany = parts.size() > graph.maxDomains;
    return parts.stream()
        .filter(
            part ->
                isDetail.test(part)
                    || part.isLauncher
                    || graph.isTiny(part.weight)
                    || (tooMany && !part.candidate.isFoundation()))
        .min(
            Comparator.comparing((Part part) -> !isDetail.test(part))
                .thenComparingDouble(part -> part.weight))
        .or(this::surplusAddOn);
  }

  private Optional<Part> surplusAddOn() {
    List<Part> addOns =
        parts.stream()
            .filter(
                part -> part.candidate.lead().isAddOn() && part.candidate.lead().path().size() == 1)
            .toList();
    return addOns.stream()
        .filter(part -> addOns.size() > 1)
        .min(Comparator.comparingDouble(part -> part.weight));
  }

  private void mergeIntoBestMatch(Part small) {
    parts.remove(small);
    double tiesOfSmall =
        small.ties.entrySet().stream()
            .filter(tie -> !tie.getKey().candidate.isFoundation())
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double tiesOfAllParts =
        Math.max(MIN_DIVISOR, parts.stream().mapToDouble(Part::totalTies).sum());
    Part best = parts.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Part other : parts) {

      double chance = small.isLauncher ? 0 : other.totalTies() / tiesOfAllParts;
      double score =
          similarity(small, other, tiesOfSmall).score(chance)
              * perturbation.similarity(small.candidate, other.candidate)
              * visibilityFactor(small, other)
              / sizeDivisor(small, other);
      score = penalised(score, small, other);
      if (score > bestScore) {
        best = other;
        bestScore = score;
      }
    }
    best.candidate =
        best.candidate.with(
            small.candidate, reason(small, best, similarity(small, best, tiesOfSmall)));
    best.weight += small.weight;
    best.terms.add(small.terms);
    best.sumOfTies = Double.NaN;
    for (var tie : small.ties.entrySet()) {
      tie.getKey().ties.remove(small);
      tie.getKey().sumOfTies = Double.NaN;
      tie(best, tie.getKey(), tie.getValue());
    }
  }

  /** Returns the score less the penalties for merges that should happen only as a last resort. */
  private double penalised(double score, Part small, Part other) {
    boolean isTooLarge =
        small.weight + other.weight > TypeGraph.MAX_DOMAIN_SHARE * graph.totalWeight;
    return score
        - (small.isAddOn != other.isAddOn ? ADD_ON_MISMATCH_PENALTY : 0)
        - (small.platform.equals(other.platform) ? 0 : PLATFORM_MISMATCH_PENALTY)
        - (other.candidate.isFoundation() || other.isLauncher ? UNSUITABLE_TARGET_PENALTY : 0)
        - (isTooLarge ? OVERSIZE_PENALTY : 0);
  }

  /**
   * Returns the divisor of a score that makes small targets preferable. It ignores size when a
   * detail joins a feature, since a detail belongs to its feature however large that is.
   */
  private double sizeDivisor(Part small, Part other) {
    return Math.sqrt(
        small.candidate.lead().kind() == TypeCluster.Kind.DETAIL
                && other.candidate.lead().kind() == TypeCluster.Kind.FEATURE
            ? graph.totalWeight / graph.minDomains
            : small.weight + other.weight);
  }

  /**
   * Returns a factor that keeps a sizeable part from joining one so large that the domain's name
   * would not mention it.
   */
  private double visibilityFactor(Part small, Part other) {
    return small.weight >= SIZEABLE_SHARE * graph.totalWeight
            && HIDING_SIZE_RATIO * small.weight < other.weight
            && small.candidate.lead().kind() != TypeCluster.Kind.DETAIL
        ? HIDDEN_PART_FACTOR
        : 1;
  }

  /**
   * The evidence that two parts belong together.
   *
   * @param dependencies the fraction of the smaller part's ties that lead to the other, from 0 to 1
   * @param words the cosine similarity of their class names and libraries, from 0 to 1
   * @param siblings whether they have the same parent, or names with the same ending
   */
  private record Similarity(double dependencies, double words, boolean siblings) {
    /**
     * Combines the evidence into one score.
     *
     * @param chance the fraction of ties that the target would get by chance alone, which is large
     *     for a part that everything uses. It is subtracted from the actual fraction.
     */
    double score(double chance) {
      return Math.max(0, dependencies - Math.min(chance, MAX_CHANCE))
          + WORDS_WEIGHT * words
          + (siblings ? SIBLING_BONUS : 0);
    }
  }

  private static Similarity similarity(Part small, Part other, double tiesOfSmall) {
    List<String> parent = small.candidate.lead().parent();
    boolean siblings =
        (!parent.isEmpty() && parent.equals(other.candidate.lead().parent()))
            || (!small.suffix.isEmpty() && small.suffix.equals(other.suffix));
    if (small.isLauncher) {
      return new Similarity(
          other.candidate.nodes().stream().mapToDouble(GreedyMerger::launcherAffinity).sum()
              / other.weight,
          0,
          siblings);
    }
    double dependencies =
        tiesOfSmall == 0 || other.candidate.isFoundation()
            ? 0
            : small.ties.getOrDefault(other, 0.0) / tiesOfSmall;
    return new Similarity(dependencies, small.terms.cosine(other.terms), siblings);
  }

  /** Returns how strongly a type attracts the code that starts the application. */
  private static double launcherAffinity(TypeNode node) {
    Stereotype stereotype = node.type().stereotype();
    if (stereotype.equals(Stereotype.CONFIGURATION)) {
      return CONFIGURATION_AFFINITY;
    }
    return stereotype.isController() ? CONTROLLER_AFFINITY : 0;
  }

  private static String reason(Part small, Part other, Similarity similarity) {
    if (small.isLauncher) {
      return "Starts or wires the application, so it goes with configuration and entry points";
    } else if (small.isAddOn && other.isAddOn) {
      return "An add-on or an integration, like the rest of this domain";
    }
    List<String> reasons = new ArrayList<>();
    if (similarity.dependencies() >= MIN_SIMILARITY_TO_MENTION) {
      reasons.add(
          English.percent(similarity.dependencies())
              + " of its ties to other parts, the foundation aside, lead here");
    }
    if (similarity.siblings()) {
      reasons.add(
          small.suffix.isEmpty() || !small.suffix.equals(other.suffix)
              ? "it has the same parent"
              : "its name has the same ending");
    }
    if (similarity.words() >= MIN_SIMILARITY_TO_MENTION) {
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
