package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A framework or library that the analysed code uses.
 *
 * @param users the top-level types that name it
 */
public record UsedTechnology(String name, String purpose, List<CodeType> users) {

  /** The headings under which technologies are listed, in the order in which a reader cares. */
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

  /** Returns the technologies that these types use, the most used first. */
  public static List<UsedTechnology> usedBy(List<CodeType> types) {
    Map<List<String>, Optional<Technology>> byPackage = new HashMap<>();
    Map<String, List<CodeType>> usersByName = new HashMap<>();
    for (CodeType type : types) {
      String platform = type.language().platform();
      type.outsidePackages().stream()
          .flatMap(
              name ->
                  byPackage
                      .computeIfAbsent(
                          List.of(name, platform), key -> Technologies.ofImport(name, platform))
                      .stream())
          .map(Technology::name)
          .distinct()
          .forEach(name -> usersByName.computeIfAbsent(name, key -> new ArrayList<>()).add(type));
    }
    return Technologies.ALL.stream()
        .map(
            known ->
                new UsedTechnology(
                    known.name(),
                    known.purpose(),
                    usersByName.getOrDefault(known.name(), List.of())))
        .filter(used -> !used.users().isEmpty())
        .sorted(Comparator.comparingInt(used -> -used.users().size()))
        .toList();
  }
}
