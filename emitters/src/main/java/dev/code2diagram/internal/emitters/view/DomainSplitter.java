package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Splits a domain into the parts that its diagram shows, at the most informative level: modules,
 * packages or types.
 */
final class DomainSplitter {
  private static final int FEW_TYPES = 18;
  private static final int ENOUGH_PARTS = 4;
  private static final double DOMINANT_SHARE = 0.6;

  private static final double OVERWHELMING_SHARE = 0.75;
  private static final double SHARE_WORTH_SPLITTING = 0.4;

  /** Titles omit the package prefix that at least this share of the types have. */
  private static final double COMMON_PREFIX_SHARE = 0.8;

  private DomainSplitter() {}

  /**
   * Returns the parts of a domain. The types must be in order of importance, and keep that order
   * within each part.
   */
  static List<DomainPart> of(List<CodeType> types, UnaryOperator<String> moduleName) {
    Map<String, List<CodeType>> byModule = group(types, CodeType::module);
    long size = CodeSize.count(types);
    boolean balanced =
        byModule.values().stream().allMatch(own -> CodeSize.count(own) <= DOMINANT_SHARE * size);
    if ((byModule.size() >= ENOUGH_PARTS && balanced)
        || (byModule.size() > 1 && size <= 2L * byModule.size())) {
      return largestFirst(
          byModule.entrySet().stream()
              .map(
                  module ->
                      new DomainPart(
                          DomainPart.Kind.MODULE,
                          "module:" + module.getKey(),
                          moduleName.apply(module.getKey()),
                          module.getValue()))
              .toList());
    }
    List<DomainPart> packages = size <= FEW_TYPES ? List.of() : named(subtrees(types));
    long substantial = packages.stream().filter(part -> CodeSize.count(part.types()) > 1).count();
    if (substantial >= ENOUGH_PARTS - 1
        && CodeSize.count(packages.get(0).types())
            <= (substantial >= ENOUGH_PARTS ? OVERWHELMING_SHARE : DOMINANT_SHARE) * size) {
      return packages;
    }
    return types.stream()
        .map(type -> new DomainPart(DomainPart.Kind.TYPE, type.id(), type.name(), List.of(type)))
        .toList();
  }

  /**
   * Splits types by package only. Small package trees are split into their single packages while
   * there is room, which saves the reader a level of diagrams.
   */
  static List<DomainPart> byPackage(List<CodeType> types, int room) {
    Map<String, List<CodeType>> subtrees = subtrees(types);
    ToIntFunction<List<CodeType>> packages = own -> group(own, CodeType::packageName).size();
    for (List<CodeType> own :
        subtrees.values().stream().sorted(Comparator.comparingInt(packages)).toList()) {
      if (subtrees.size() + packages.applyAsInt(own) - 1 <= room) {
        subtrees.values().remove(own);
        subtrees.putAll(group(own, CodeType::packageName));
      }
    }
    return named(subtrees);
  }

  /**
   * Groups types into package trees. The largest tree is split repeatedly, until there are enough
   * trees and none is much larger than the rest.
   */
  private static Map<String, List<CodeType>> subtrees(List<CodeType> types) {
    Map<String, List<CodeType>> subtrees = new TreeMap<>(Map.of("", types));
    long size = CodeSize.count(types);
    Set<String> leaves = new HashSet<>();
    while (true) {
      boolean tooFew =
          subtrees.values().stream().filter(own -> CodeSize.count(own) > 1).count()
              < ENOUGH_PARTS + 1;
      Optional<String> next =
          subtrees.entrySet().stream()
              .filter(subtree -> !leaves.contains(subtree.getKey()))
              .filter(
                  subtree ->
                      tooFew || CodeSize.count(subtree.getValue()) > SHARE_WORTH_SPLITTING * size)
              .max(Comparator.comparingLong(subtree -> CodeSize.count(subtree.getValue())))
              .map(Map.Entry::getKey);
      if (next.isEmpty()) {
        return subtrees;
      }
      String parent = next.get();
      leaves.add(parent);
      subtrees.putAll(
          group(
              Objects.requireNonNull(subtrees.remove(parent)),
              type -> child(parent, type.packageName())));
    }
  }

  private static String child(String parent, String packageName) {
    int end = packageName.indexOf('.', parent.length() + 1);
    return end < 0 ? packageName : packageName.substring(0, end);
  }

  private static List<DomainPart> named(Map<String, List<CodeType>> subtrees) {
    Map<String, List<String>> names = new HashMap<>();
    subtrees.forEach(
        (key, own) ->
            names.put(
                key,
                Words.sharedPrefix(
                    own.stream().map(type -> Words.segments(type.packageName())).toList(), 1)));
    List<String> prefix =
        Words.sharedPrefix(
            subtrees.values().stream()
                .flatMap(List::stream)
                .map(type -> Words.segments(type.packageName()))
                .toList(),
            COMMON_PREFIX_SHARE);
    List<DomainPart> parts = new ArrayList<>();
    subtrees.forEach(
        (key, own) -> {
          List<String> name = names.getOrDefault(key, List.of());
          List<String> rest = Words.withoutPrefix(prefix, name);
          String title =
              name.isEmpty()
                  ? "(default package)"
                  : rest.isEmpty() ? name.get(name.size() - 1) : lastSegments(rest, 3);
          parts.add(new DomainPart(DomainPart.Kind.PACKAGE, "package:" + key, title, own));
        });
    // Removing a prefix that not all packages share can give two parts the same title.
    Map<String, Long> uses =
        parts.stream().collect(Collectors.groupingBy(DomainPart::title, Collectors.counting()));
    parts.replaceAll(
        part ->
            uses.getOrDefault(part.title(), 0L) == 1
                ? part
                : new DomainPart(
                    part.kind(),
                    part.id(),
                    lastSegments(
                        Words.segments(part.id().substring(part.id().indexOf(':') + 1)), 2),
                    part.types()));
    return largestFirst(parts);
  }

  private static String lastSegments(List<String> name, int most) {
    return String.join(".", name.subList(Math.max(0, name.size() - most), name.size()));
  }

  private static List<DomainPart> largestFirst(List<DomainPart> parts) {
    return parts.stream()
        .sorted(Comparator.comparingLong(part -> -CodeSize.count(part.types())))
        .toList();
  }

  private static Map<String, List<CodeType>> group(
      List<CodeType> types, Function<CodeType, String> key) {
    return types.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }
}
