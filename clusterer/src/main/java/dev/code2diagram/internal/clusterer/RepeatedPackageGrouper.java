package dev.code2diagram.internal.clusterer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where most of the code lies in packages that many modules repeat, as when each integration has
 * its {@code retry} and its {@code bulkhead}, those packages are the system's concepts and lead the
 * tree.
 */
final class RepeatedPackageGrouper {
  private static final int FEWEST = 3;
  private static final double NAMED_AFTER_IT = 0.4;
  private static final double MOST = 0.45;
  private static final double HOST = 0.3;
  private static final double SMALLEST = 0.02;

  private RepeatedPackageGrouper() {}

  static List<TypeNode> pool(List<TypeNode> items) {
    Map<String, List<TypeNode>> byStep = new HashMap<>();
    for (TypeNode item : items) {
      item.address().steps().stream()
          .distinct()
          .forEach(step -> byStep.computeIfAbsent(step, key -> new ArrayList<>()).add(item));
    }
    byStep
        .entrySet()
        .removeIf(
            step ->
                step.getValue().size() < SMALLEST * items.size()
                    || !isConcept(step.getKey(), step.getValue()));
    Set<TypeNode> covered =
        byStep.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    if (byStep.size() < FEWEST || covered.size() < MOST * items.size()) {
      return items;
    }
    Map<String, Double> pooledShare =
        items.stream()
            .collect(
                Collectors.groupingBy(
                    item -> item.type().module(),
                    Collectors.averagingInt(item -> covered.contains(item) ? 1 : 0)));
    return items.stream()
        .map(
            item ->
                item.at(
                    under(
                        byStep.keySet(),
                        item.address(),
                        pooledShare.getOrDefault(item.type().module(), 0.0) >= HOST)))
        .toList();
  }

  private static boolean isConcept(String step, List<TypeNode> items) {
    if (Stream.of(
            CommonWords.LAYERS, CommonWords.VAGUE, CommonWords.UTILITIES, CommonWords.PLUMBING)
        .anyMatch(words -> words.contains(step))) {
      return false;
    }
    long families = items.stream().map(item -> item.address().steps().get(0)).distinct().count();
    long modules = items.stream().map(item -> item.type().module()).distinct().count();
    String word = CommonWords.singular(step);
    return families >= 2
        && modules >= 2
        && items.stream()
                .filter(item -> item.name().toLowerCase(Locale.ROOT).contains(word))
                .count()
            >= NAMED_AFTER_IT * items.size();
  }

  private static TreePath under(Set<String> concepts, TreePath address, boolean inHost) {
    List<String> steps = address.steps();
    return Stream.concat(address.packageSteps().stream(), steps.stream())
        .filter(concepts::contains)
        .findFirst()
        .map(
            concept ->
                new TreePath(
                    Stream.concat(
                            Stream.of(concept),
                            steps.stream().filter(step -> !step.equals(concept)))
                        .toList(),
                    0))
        .orElse(new TreePath(steps, address.moduleWords(), inHost));
  }
}
