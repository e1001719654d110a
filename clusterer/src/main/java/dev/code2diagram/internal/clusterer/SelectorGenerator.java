package dev.code2diagram.internal.clusterer;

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

/** Few selectors that pin every type to the domain that it has. */
public final class SelectorGenerator {
  private static final double NEARLY_ALL = 0.9;

  private final Map<String, List<TypeSelector>> byDomain = new HashMap<>();

  /** The domain that the selectors so far give each type. */
  private final Map<String, String> given = new HashMap<>();

  private SelectorGenerator() {}

  public static List<PinnedDomain> of(Codebase codebase) {
    List<CodeType> types =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
    var selectors = new SelectorGenerator();
    Map<String, List<CodeType>> byModule =
        types.stream()
            .collect(Collectors.groupingBy(CodeType::module, TreeMap::new, Collectors.toList()));
    if (byModule.size() > 1) {
      byModule.forEach((module, own) -> selectors.claim(TypeSelector.Kind.MODULE, module, own));
    }
    List<String> root =
        Words.sharedPrefix(
            types.stream().map(type -> Words.segments(type.packageName())).toList(), NEARLY_ALL);
    // Sorted, a package comes before those below it.
    Map<String, List<CodeType>> subtrees = new TreeMap<>();
    for (CodeType type : types) {
      for (String name = type.packageName(); !name.isEmpty(); name = Ids.parent(name)) {
        subtrees.computeIfAbsent(name, key -> new ArrayList<>()).add(type);
      }
    }
    subtrees.forEach(
        (name, below) -> {
          List<CodeType> own =
              below.stream().filter(type -> type.packageName().equals(name)).toList();
          // No one would pin "org" for the sake of org.acme.shop.
          boolean isWorthNaming =
              !own.isEmpty()
                  || (Words.segments(name).size() > root.size()
                      && below.stream().map(CodeType::packageName).distinct().count() > 1);
          if (isWorthNaming) {
            selectors.claim(TypeSelector.Kind.PACKAGE, name, below);
          }
          if (own.size() > 1 && own.stream().noneMatch(type -> type.id().contains("@"))) {
            selectors.claim(TypeSelector.Kind.TYPE, name + ".*", own);
          }
        });
    types.forEach(type -> selectors.claim(TypeSelector.Kind.TYPE, type.id(), List.of(type)));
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
   * Adds the selector if nearly all that it matches are of one domain, and it puts more right than
   * wrong.
   */
  private void claim(TypeSelector.Kind kind, String pattern, List<CodeType> matched) {
    var most =
        Collections.max(
            matched.stream()
                .collect(
                    Collectors.groupingBy(
                        type -> String.valueOf(type.domain()), TreeMap::new, Collectors.counting()))
                .entrySet(),
            Map.Entry.comparingByValue());
    long right =
        matched.stream()
            .filter(type -> Objects.equals(given.get(type.id()), type.domain()))
            .count();
    if (most.getValue() >= NEARLY_ALL * matched.size() && most.getValue() > right) {
      byDomain
          .computeIfAbsent(most.getKey(), key -> new ArrayList<>())
          .add(new TypeSelector(kind, pattern, 0));
      matched.forEach(type -> given.put(type.id(), most.getKey()));
    }
  }
}
