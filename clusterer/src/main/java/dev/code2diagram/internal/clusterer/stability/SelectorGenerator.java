package dev.code2diagram.internal.clusterer.stability;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Generates a short list of selectors that pins every type to its current domain, for a new
 * configuration file.
 */
public final class SelectorGenerator {
  private static final double NEARLY_ALL = 0.9;

  private final Map<String, List<TypeSelector>> byDomain = new HashMap<>();

  /** For each type id, the domain that the selectors generated so far assign to it. */
  private final Map<String, String> assigned = new HashMap<>();

  private SelectorGenerator() {}

  public static List<PinnedDomain> of(Codebase codebase) {
    List<CodeType> types =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
    var selectors = new SelectorGenerator();
    Map<String, List<CodeType>> byModule =
        types.stream()
            .collect(Collectors.groupingBy(CodeType::module, TreeMap::new, Collectors.toList()));
    if (byModule.size() > 1) {
      byModule.forEach(
          (module, own) -> selectors.addIfUseful(TypeSelector.Kind.MODULE, module, own));
    }
    List<String> root =
        Words.sharedPrefix(
            types.stream().map(type -> Words.segments(type.packageName())).toList(), NEARLY_ALL);
    // In sorted order, a package comes before its sub-packages.
    Map<String, List<CodeType>> subtrees = new TreeMap<>();
    for (CodeType type : types) {
      for (String name = type.packageName(); !name.isEmpty(); name = Ids.parentPackage(name)) {
        subtrees.computeIfAbsent(name, key -> new ArrayList<>()).add(type);
      }
    }
    subtrees.forEach(
        (name, below) -> {
          List<CodeType> own =
              below.stream().filter(type -> type.packageName().equals(name)).toList();
          // A package that only leads to one other, as "org" leads to org.acme.shop, gets no
          // selector.
          boolean isWorthNaming =
              !own.isEmpty()
                  || (Words.segments(name).size() > root.size()
                      && below.stream().map(CodeType::packageName).distinct().count() > 1);
          if (isWorthNaming) {
            selectors.addIfUseful(TypeSelector.Kind.PACKAGE, name, below);
          }
          if (own.size() > 1 && own.stream().noneMatch(type -> type.id().contains("@"))) {
            selectors.addIfUseful(TypeSelector.Kind.TYPE, name + ".*", own);
          }
        });
    types.forEach(type -> selectors.addIfUseful(TypeSelector.Kind.TYPE, type.id(), List.of(type)));
    return codebase.domains().stream()
        .map(
            domain ->
                new PinnedDomain(
                    domain.id(),
                    domain.name(),
                    domain.accent(),
                    domain.description(),
                    selectors.byDomain.getOrDefault(domain.id(), List.of()),
                    "",
                    0))
        .toList();
  }

  /**
   * Adds the selector if nearly all the types that it matches are in one domain, and it increases
   * the number of correctly assigned types.
   */
  private void addIfUseful(TypeSelector.Kind kind, String pattern, List<CodeType> matched) {
    var majority =
        Collections.max(
            matched.stream()
                .collect(
                    Collectors.groupingBy(
                        type -> String.valueOf(type.domain()), TreeMap::new, Collectors.counting()))
                .entrySet(),
            Map.Entry.comparingByValue());
    long alreadyCorrect =
        matched.stream()
            .filter(type -> Objects.equals(assigned.get(type.id()), type.domain()))
            .count();
    if (majority.getValue() >= NEARLY_ALL * matched.size()
        && majority.getValue() > alreadyCorrect) {
      byDomain
          .computeIfAbsent(majority.getKey(), key -> new ArrayList<>())
          .add(new TypeSelector(kind, pattern, 0));
      matched.forEach(type -> assigned.put(type.id(), majority.getKey()));
    }
  }
}
