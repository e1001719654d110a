package dev.code2diagram.internal.clusterer.signals;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TreePath;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Regroups the tree by package when many modules repeat the same packages, as when every
 * integration module has a {@code retry} and a {@code bulkhead} package. If such packages hold much
 * of the code, they are the system's real concepts and move to the top of the tree.
 */
final class RepeatedPackageGrouper {
  private static final int MIN_CONCEPTS = 3;

  /**
   * A repeated package is a concept only if this fraction of its types have the package's name in
   * their own.
   */
  private static final double MIN_SHARE_NAMED_AFTER_CONCEPT = 0.4;

  /** The tree is regrouped only if the concepts cover this fraction of all types. */
  private static final double MIN_COVERAGE = 0.45;

  /**
   * When this fraction of a module moves to concepts, the rest of the module counts as glue code.
   */
  private static final double MIN_MOVED_SHARE = 0.3;

  /** A concept must hold this fraction of all types. */
  private static final double MIN_CONCEPT_SHARE = 0.02;

  private RepeatedPackageGrouper() {}

  static List<TypeNode> regroup(List<TypeNode> nodes) {
    Map<String, List<TypeNode>> byStep = new HashMap<>();
    for (TypeNode node : nodes) {
      node.treePath().steps().stream()
          .distinct()
          .forEach(step -> byStep.computeIfAbsent(step, key -> new ArrayList<>()).add(node));
    }
    byStep
        .entrySet()
        .removeIf(
            step ->
                step.getValue().size() < MIN_CONCEPT_SHARE * nodes.size()
                    || !isConcept(step.getKey(), step.getValue()));
    Set<TypeNode> covered =
        byStep.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    if (byStep.size() < MIN_CONCEPTS || covered.size() < MIN_COVERAGE * nodes.size()) {
      return nodes;
    }
    Map<String, Double> movedShare =
        nodes.stream()
            .collect(
                Collectors.groupingBy(
                    node -> node.type().module(),
                    Collectors.averagingInt(node -> covered.contains(node) ? 1 : 0)));
    return nodes.stream()
        .map(
            node ->
                node.withPath(
                    pathUnderConcept(
                        byStep.keySet(),
                        node.treePath(),
                        movedShare.getOrDefault(node.type().module(), 0.0) >= MIN_MOVED_SHARE)))
        .toList();
  }

  private static boolean isConcept(String step, List<TypeNode> nodes) {
    if (Stream.of(
            CommonWords.LAYERS,
            CommonWords.VAGUE,
            CommonWords.UTILITIES,
            CommonWords.TECHNICAL_PACKAGES)
        .anyMatch(words -> words.contains(step))) {
      return false;
    }
    long families = nodes.stream().map(node -> node.treePath().steps().get(0)).distinct().count();
    long modules = nodes.stream().map(node -> node.type().module()).distinct().count();
    String word = CommonWords.singular(step);
    return families >= 2
        && modules >= 2
        && nodes.stream()
                .filter(node -> node.name().toLowerCase(Locale.ROOT).contains(word))
                .count()
            >= MIN_SHARE_NAMED_AFTER_CONCEPT * nodes.size();
  }

  private static TreePath pathUnderConcept(
      Set<String> concepts, TreePath treePath, boolean isLeftOver) {
    List<String> steps = treePath.steps();
    Optional<String> concept =
        Stream.concat(treePath.packageSteps().stream(), steps.stream())
            .filter(concepts::contains)
            .findFirst();
    if (concept.isEmpty()) {
      return new TreePath(steps, treePath.moduleWords(), isLeftOver);
    }
    Stream<String> otherSteps = steps.stream().filter(step -> !step.equals(concept.get()));
    return new TreePath(Stream.concat(concept.stream(), otherSteps).toList(), 0);
  }
}
