package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.GroupBy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The top subtrees, split only while one is too large or there are too few. */
final class Units {
  private static final int SMALLEST_TO_SPLIT = 6;

  private Units() {}

  static List<Unit> of(Graph graph, GroupBy groupBy) {
    List<Unit> units =
        new ArrayList<>(new Unit(Unit.Kind.SUBTREE, List.of(), graph.items).children());
    Set<Unit> unsplittable = new HashSet<>();
    while (true) {
      units.sort(Unit.ORDER);
      boolean tooFew = !graph.isSmall() && counted(units, graph) < graph.fewest;
      Optional<Unit> next =
          units.stream()
              .filter(
                  unit -> !unsplittable.contains(unit) && unit.items().size() >= SMALLEST_TO_SPLIT)
              .filter(unit -> tooFew || unit.weight() > Graph.LARGEST_SHARE * graph.total)
              .min(
                  Comparator.comparing(
                      unit ->
                          unit.isSatellite()
                              && unit.weight() <= Graph.LARGEST_SHARE * graph.total));
      if (next.isEmpty()) {
        return units;
      }
      List<Unit> parts = split(next.get(), graph, groupBy);
      if (parts.isEmpty()) {
        unsplittable.add(next.get());
      } else {
        units.remove(next.get());
        units.addAll(parts);
      }
    }
  }

  /** The domains that these units could give: all satellites make one, and so do all utilities. */
  static long counted(List<Unit> units, Graph graph) {
    return units.stream()
        .filter(unit -> !graph.isTiny(unit.weight()) && !unit.isLauncher())
        .map(
            unit ->
                unit.isSatellite() && unit.path().size() == 1
                    ? "satellites"
                    : Vocabulary.UTILITIES.contains(unit.word())
                        ? "utilities"
                        : unit.kind() + " " + unit.path())
        .distinct()
        .count();
  }

  /** Nothing when the unit cannot be split. */
  private static List<Unit> split(Unit unit, Graph graph, GroupBy groupBy) {
    if (groupBy == GroupBy.MODULE
        && unit.items().stream().map(item -> item.type().module()).distinct().count() == 1) {
      return List.of();
    }
    if (unit.kind() == Unit.Kind.SUBTREE) {
      return unit.children();
    }
    return unit.kind() == Unit.Kind.PACKAGE && !graph.isSmall()
        ? FlatPackage.split(unit, graph)
        : List.of();
  }
}
