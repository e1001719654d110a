package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts modules and packages into one tree, so that {@code codec-http} and {@code codec-dns} are a
 * family.
 */
final class ModulePackageTree {
  private static final double SHARED = 0.9;
  private static final double DOMINANT = 0.7;
  private static final double DOMINANT_CORE = 0.4;
  private static final double CONCEPT_OF_THE_CORE = 0.02;

  private ModulePackageTree() {}

  /** The items are numbered from {@code first} on. */
  static List<TypeNode> of(Codebase codebase, List<CodeType> types, GroupBy groupBy, int first) {
    var weights = new TypeWeights(types);
    Map<String, List<CodeType>> byModule =
        types.stream()
            .collect(Collectors.groupingBy(CodeType::module, TreeMap::new, Collectors.toList()));
    Map<String, List<String>> words = ModuleWords.of(codebase, byModule.keySet());
    Map<String, List<String>> roots = new HashMap<>();
    byModule.forEach(
        (module, own) ->
            roots.put(
                module,
                Words.sharedPrefix(own.stream().map(type -> segments(type)).toList(), SHARED)));
    String core = groupBy == GroupBy.MODULE ? "" : core(byModule, words, weights);
    List<String> coreRoot = roots.getOrDefault(core, List.of());
    Set<List<String>> concepts = concepts(byModule.getOrDefault(core, List.of()), coreRoot);
    List<TypeNode> items = new ArrayList<>();
    for (CodeType type : types) {
      List<String> segments = segments(type);
      // An extension that repeats a package of the core adds to that package.
      List<String> own = words.getOrDefault(type.module(), List.of());
      boolean inCore =
          type.module().equals(core)
              || (concepts.contains(top(segments, coreRoot))
                  && (!isSatellite(own) || own.get(0).startsWith("ext")));
      List<String> module = inCore ? List.of() : own;
      Stream<String> below =
          below(inCore ? coreRoot : roots.getOrDefault(type.module(), List.of()), segments, type);
      items.add(
          new TypeNode(
              first + items.size(),
              type,
              new TreePath(
                  Stream.concat(module.stream(), below.map(word -> word.toLowerCase(Locale.ROOT)))
                      .toList(),
                  module.size()),
              weights.of(type)));
    }
    return groupBy == GroupBy.MODULE || !core.isEmpty()
        ? items
        : RepeatedPackageGrouper.pool(items);
  }

  /** The module that is the system, and so is known by its packages; empty when none is. */
  private static String core(
      Map<String, List<CodeType>> byModule, Map<String, List<String>> words, TypeWeights weights) {
    ToDoubleFunction<Map.Entry<String, List<CodeType>>> sizeOf =
        module ->
            module.getValue().get(0).language().isOrganisedInFiles()
                ? weights.of(module.getValue())
                : module.getValue().size();
    var largest = Collections.max(byModule.entrySet(), Comparator.comparingDouble(sizeOf));
    double size = sizeOf.applyAsDouble(largest);
    double all = byModule.entrySet().stream().mapToDouble(sizeOf).sum();
    double withoutSatellites =
        byModule.entrySet().stream()
            .filter(module -> !isSatellite(words.getOrDefault(module.getKey(), List.of())))
            .mapToDouble(sizeOf)
            .sum();
    List<String> name = words.getOrDefault(largest.getKey(), List.of());
    boolean isCore =
        size >= DOMINANT * all
            || (size >= DOMINANT_CORE * all
                && !isSatellite(name)
                && size >= DOMINANT * withoutSatellites);
    return isCore ? largest.getKey() : "";
  }

  private static Set<List<String>> concepts(List<CodeType> core, List<String> root) {
    return core.stream()
        .collect(Collectors.groupingBy(type -> top(segments(type), root), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(
            top ->
                top.getKey().size() > root.size()
                    && top.getValue() >= CONCEPT_OF_THE_CORE * core.size()
                    && !CommonWords.VAGUE.contains(top.getKey().get(root.size())))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static List<String> top(List<String> segments, List<String> root) {
    return segments.subList(0, Math.min(segments.size(), root.size() + 1));
  }

  private static Stream<String> below(List<String> root, List<String> segments, CodeType type) {
    List<String> rest = Words.after(root, segments);
    while (type.language().isOrganisedInFiles()
        && rest.size() > 1
        && CommonWords.SHELVES.contains(rest.get(0))) {
      rest = rest.subList(1, rest.size());
    }

    // internal.stubbing is the inside of stubbing, not of "internal".
    return rest.stream().skip(rest.size() > 1 && rest.get(0).equals("internal") ? 1 : 0);
  }

  private static boolean isSatellite(List<String> moduleWords) {
    return new TreePath(moduleWords, moduleWords.size()).isSatellite();
  }

  /** So that {@code org.junit} and {@code junit.framework} have one root. */
  private static List<String> segments(CodeType type) {
    return CommonWords.withoutTopLevelDomain(Words.segments(type.packageName()));
  }
}
