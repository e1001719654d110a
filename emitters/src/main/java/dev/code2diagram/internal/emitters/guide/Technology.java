package dev.code2diagram.internal.emitters.guide;

import dev.code2diagram.internal.model.Bundled;
import dev.code2diagram.internal.model.CodeType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A framework or library that the code names.
 *
 * @param types how many top-level types name it
 */
public record Technology(String name, String purpose, long types) {
  /** Name, purpose, and the packages that betray it. */
  private static final List<List<String>> KNOWN =
      Bundled.text(Technology.class, "technologies.tsv")
          .lines()
          .map(line -> List.of(line.split("\t", -1)))
          .toList();

  /** In the order in which a reader cares. */
  public static final List<String> PURPOSES =
      List.of(
          "Framework",
          "Web",
          "User interface",
          "Data",
          "Messaging",
          "Network",
          "Security",
          "Formats",
          "Monitoring",
          "Library");

  /** The most used first. */
  public static List<Technology> usedBy(List<CodeType> types) {
    Map<String, List<List<String>>> byPackage = new HashMap<>();
    Map<List<String>, Long> counts =
        types.stream()
            .flatMap(
                type ->
                    type.outsidePackages().stream()
                        .flatMap(
                            name -> byPackage.computeIfAbsent(name, Technology::rowsOf).stream())
                        .distinct())
            .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    return KNOWN.stream()
        .filter(counts::containsKey)
        .map(row -> new Technology(row.get(0), row.get(1), counts.getOrDefault(row, 0L)))
        .sorted(Comparator.comparingLong(found -> -found.types()))
        .toList();
  }

  /** The first row that matches, so that a part of a framework is not also counted as the whole. */
  private static List<List<String>> rowsOf(String packageName) {
    return KNOWN.stream()
        .filter(
            row ->
                Stream.of(row.get(2).split(" ", -1))
                    .anyMatch(prefix -> (packageName + ".").startsWith(prefix + ".") || packageName.startsWith(prefix + "/")))
        .limit(1)
        .toList();
  }
}
