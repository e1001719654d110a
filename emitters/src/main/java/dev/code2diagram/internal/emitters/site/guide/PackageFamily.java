package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Many sibling packages that are built alike, such as one for each provider.
 *
 * @param sharedName the name of a type that nearly all of them declare
 * @param size the number of packages that declare it
 */
public record PackageFamily(String sharedName, long size) {
  static final int FEWEST_MEMBERS = 5;
  private static final double LEAST_SHARE = 0.8;

  /** Returns the family that these packages form, each given by its types. */
  public static Optional<PackageFamily> of(Collection<List<CodeType>> packages) {
    return packages.stream()
        .flatMap(
            own ->
                own.stream()
                    .filter(type -> type.kind() != TypeKind.FILE)
                    .map(CodeType::name)
                    .distinct())
        .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(name -> name.getValue() >= Math.max(FEWEST_MEMBERS, LEAST_SHARE * packages.size()))
        .max(Map.Entry.comparingByValue())
        .map(name -> new PackageFamily(name.getKey(), name.getValue()));
  }

  /** Returns the names of the packages whose children form a family. */
  static Set<String> parentsAmong(List<CodeType> types) {
    Set<String> parents = new HashSet<>();
    types.stream()
        .collect(
            Collectors.groupingBy(
                type -> Ids.parentPackage(type.packageName()),
                Collectors.groupingBy(CodeType::packageName)))
        .forEach(
            (parent, children) -> of(children.values()).ifPresent(family -> parents.add(parent)));
    return parents;
  }
}
