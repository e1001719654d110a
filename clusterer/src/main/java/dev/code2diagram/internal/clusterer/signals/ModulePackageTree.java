package dev.code2diagram.internal.clusterer.signals;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TreePath;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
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
 * Gives each type a path in a single tree of modules and packages. Module names are split into
 * words, so that {@code codec-http} and {@code codec-dns} share a parent.
 */
public final class ModulePackageTree {

  /** A module's root package is the longest prefix that this fraction of its types share. */
  private static final double ROOT_PACKAGE_SHARE = 0.9;

  /** A module with this fraction of the code is the core module. */
  private static final double CORE_SHARE = 0.7;

  /**
   * A module with only this fraction of the code is still the core if it dominates once add-ons are
   * left out.
   */
  private static final double CORE_SHARE_AMONG_ADD_ONS = 0.4;

  /**
   * A top-level package of the core needs this fraction of its types to attract the same package of
   * other modules.
   */
  private static final double MIN_CORE_PACKAGE_SHARE = 0.02;

  private ModulePackageTree() {}

  /** Returns one node for each type, with indexes that start at {@code firstIndex}. */
  public static List<TypeNode> of(
      Codebase codebase, List<CodeType> types, GroupBy groupBy, int firstIndex) {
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
                Words.sharedPrefix(
                    own.stream().map(type -> segments(type)).toList(), ROOT_PACKAGE_SHARE)));
    String core = groupBy == GroupBy.MODULE ? "" : core(byModule, words, weights);
    List<String> coreRoot = roots.getOrDefault(core, List.of());
    Set<List<String>> corePackages = corePackages(byModule.getOrDefault(core, List.of()), coreRoot);
    List<TypeNode> nodes = new ArrayList<>();
    for (CodeType type : types) {
      List<String> segments = segments(type);
      // A module that repeats a package of the core module is treated as part of that package.
      List<String> own = words.getOrDefault(type.module(), List.of());
      boolean inCore =
          type.module().equals(core)
              || (corePackages.contains(top(segments, coreRoot))
                  && (!isAddOn(own) || own.get(0).startsWith("ext")));
      List<String> module = inCore ? List.of() : own;
      Stream<String> below =
          below(inCore ? coreRoot : roots.getOrDefault(type.module(), List.of()), segments, type);
      nodes.add(
          new TypeNode(
              firstIndex + nodes.size(),
              type,
              new TreePath(
                  Stream.concat(module.stream(), below.map(word -> word.toLowerCase(Locale.ROOT)))
                      .toList(),
                  module.size()),
              weights.of(type)));
    }
    return groupBy == GroupBy.MODULE || !core.isEmpty()
        ? nodes
        : RepeatedPackageGrouper.regroup(nodes);
  }

  /**
   * Returns the id of the module that holds most of the system, or an empty string if there is
   * none. That module's packages go directly below the root of the tree.
   */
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
    double withoutAddOns =
        byModule.entrySet().stream()
            .filter(module -> !isAddOn(words.getOrDefault(module.getKey(), List.of())))
            .mapToDouble(sizeOf)
            .sum();
    List<String> name = words.getOrDefault(largest.getKey(), List.of());
    boolean isCore =
        size >= CORE_SHARE * all
            || (size >= CORE_SHARE_AMONG_ADD_ONS * all
                && !isAddOn(name)
                && size >= CORE_SHARE * withoutAddOns);
    return isCore ? largest.getKey() : "";
  }

  private static Set<List<String>> corePackages(List<CodeType> core, List<String> root) {
    return core.stream()
        .collect(Collectors.groupingBy(type -> top(segments(type), root), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(
            top ->
                top.getKey().size() > root.size()
                    && top.getValue() >= MIN_CORE_PACKAGE_SHARE * core.size()
                    && !CommonWords.VAGUE.contains(top.getKey().get(root.size())))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static List<String> top(List<String> segments, List<String> root) {
    return segments.subList(0, Math.min(segments.size(), root.size() + 1));
  }

  private static Stream<String> below(List<String> root, List<String> segments, CodeType type) {
    List<String> rest = Words.withoutPrefix(root, segments);
    while (type.language().isOrganisedInFiles()
        && rest.size() > 1
        && CommonWords.PACKAGE_CONTAINERS.contains(rest.get(0))) {
      rest = rest.subList(1, rest.size());
    }

    // The package internal.stubbing belongs with stubbing, and not with other "internal" packages.
    return rest.stream().skip(rest.size() > 1 && rest.get(0).equals("internal") ? 1 : 0);
  }

  private static boolean isAddOn(List<String> moduleWords) {
    return new TreePath(moduleWords, moduleWords.size()).isAddOn();
  }

  /**
   * Returns the segments of the type's package without a top-level domain, so that {@code
   * org.junit} and {@code junit.framework} have the same root.
   */
  private static List<String> segments(CodeType type) {
    return CommonWords.withoutTopLevelDomain(Words.segments(type.packageName()));
  }
}
