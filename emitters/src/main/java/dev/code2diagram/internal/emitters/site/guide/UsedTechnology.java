package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.support.BundledResources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A framework or library that the code names.
 *
 * @param users the top-level types that name it
 */
public record UsedTechnology(String name, String purpose, List<CodeType> users) {
  /** Name, purpose, and the packages that betray it. */
  private static final List<List<String>> KNOWN =
      BundledResources.text(UsedTechnology.class, "technologies.tsv")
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
  public static List<UsedTechnology> usedBy(List<CodeType> types) {
    Map<String, List<List<String>>> byPackage = new HashMap<>();
    Map<List<String>, List<CodeType>> users = new HashMap<>();
    for (CodeType type : types) {
      type.outsidePackages().stream()
          .flatMap(name -> byPackage.computeIfAbsent(name, UsedTechnology::rowsOf).stream())
          .distinct()
          .forEach(row -> users.computeIfAbsent(row, key -> new ArrayList<>()).add(type));
    }
    return KNOWN.stream()
        .filter(users::containsKey)
        .map(row -> new UsedTechnology(row.get(0), row.get(1), users.getOrDefault(row, List.of())))
        .sorted(Comparator.comparingInt(found -> -found.users().size()))
        .toList();
  }

  /** The first row that matches, so that a part of a framework is not also counted as the whole. */
  private static List<List<String>> rowsOf(String packageName) {
    return KNOWN.stream()
        .filter(
            row ->
                Stream.of(row.get(2).split(" ", -1))
                    .anyMatch(
                        prefix ->
                            (packageName + ".").startsWith(prefix + ".")
                                || packageName.startsWith(prefix + "/")))
        .limit(1)
        .toList();
  }
}
