package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The top subtrees, split only while one is too large or there are too few. */
final class InitialClusters {
  private static final int SMALLEST_TO_SPLIT = 6;

  private static final double LARGEST_FAMILY_OF_CRATES = 0.4;

  private static final double LARGEST_SUBJECT = 15;

  private InitialClusters() {}

  static List<TypeCluster> of(TypeGraph graph, GroupBy groupBy) {
    List<TypeCluster> units =
        new ArrayList<>(
            new TypeCluster(TypeCluster.Kind.SUBTREE, List.of(), graph.items).children());
    Set<TypeCluster> unsplittable = new HashSet<>();
    while (true) {
      units.sort(TypeCluster.ORDER);
      boolean tooFew = !graph.isSmall() && counted(units, graph) < graph.fewest;
      Optional<TypeCluster> next =
          units.stream()
              .filter(
                  unit -> !unsplittable.contains(unit) && unit.items().size() >= SMALLEST_TO_SPLIT)
              .filter(
                  unit ->
                      (tooFew && !isOneSubject(unit, graph))
                          || unit.weight() > largestShare(unit) * graph.total)
              .min(
                  Comparator.comparing(
                      unit ->
                          unit.isSatellite()
                              && unit.weight() <= TypeGraph.LARGEST_SHARE * graph.total));
      if (next.isEmpty()) {
        return units;
      }
      List<TypeCluster> parts = split(next.get(), graph, groupBy);
      if (parts.isEmpty()) {
        unsplittable.add(next.get());
      } else {
        units.remove(next.get());
        units.addAll(parts);
      }
    }
  }

  /** The domains that these units could give: all satellites make one, and so do all utilities. */
  static long counted(List<TypeCluster> units, TypeGraph graph) {
    return units.stream()
        .filter(unit -> !graph.isTiny(unit.weight()) && !unit.isLauncher())
        .map(
            unit ->
                unit.isSatellite() && unit.path().size() == 1
                    ? "satellites"
                    : CommonWords.UTILITIES.contains(unit.word())
                        ? "utilities"
                        : unit.kind() + " " + unit.path())
        .distinct()
        .count();
  }

  /**
   * A small folder of files, such as {@code users}, is not torn up to reach a number of domains.
   */
  private static boolean isOneSubject(TypeCluster unit, TypeGraph graph) {
    return unit.items().get(0).isOfAFile()
        && !unit.path().isEmpty()
        && unit.weight() < Math.min(graph.total / 2, LARGEST_SUBJECT);
  }

  /** Crates and npm packages share a prefix to be found in a registry, which makes no family. */
  private static double largestShare(TypeCluster unit) {
    return unit.items().get(0).isOfAFile()
            && unit.items().stream().map(item -> item.type().module()).distinct().count() > 1
        ? LARGEST_FAMILY_OF_CRATES
        : TypeGraph.LARGEST_SHARE;
  }

  /** Nothing when the unit cannot be split. */
  private static List<TypeCluster> split(TypeCluster unit, TypeGraph graph, GroupBy groupBy) {
    if (groupBy == GroupBy.MODULE
        && unit.items().stream().map(item -> item.type().module()).distinct().count() == 1) {
      return List.of();
    }
    if (unit.kind() == TypeCluster.Kind.SUBTREE) {
      return unit.children();
    }
    if (unit.kind() != TypeCluster.Kind.PACKAGE || graph.isSmall()) {
      return List.of();
    }
    return unit.items().stream().allMatch(TypeNode::isOfAFile)
        ? byFile(unit)
        : FlatPackageSplitter.split(unit, graph);
  }

  /** Nothing for a single file, which is never taken apart. */
  static List<TypeCluster> byFile(TypeCluster folder) {
    Map<String, List<TypeNode>> files =
        folder.items().stream()
            .collect(
                Collectors.groupingBy(
                    InitialClusters::firstWordOfFile, TreeMap::new, Collectors.toList()));
    return files.size() < 2
        ? List.of()
        : files.entrySet().stream()
            .map(file -> folder.child(TypeCluster.Kind.FILE, file.getKey(), file.getValue()))
            .toList();
  }

  static String firstWordOfFile(TypeNode item) {
    return Words.lowerCase(item.type().file().replaceFirst(".*/", "")).stream()
        .findFirst()
        .filter(word -> !CommonWords.INDEXES.contains(word))
        .orElse("main");
  }
}
