package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts modules and packages into one tree, so that {@code codec-http} and {@code codec-dns} are a
 * family.
 */
final class Addresses {
  private static final double SHARED = 0.9;
  private static final double DOMINANT = 0.7;

  private static final Pattern VERSIONED = Pattern.compile("(\\p{L}{3,})(\\d+)");

  private Addresses() {}

  static List<Item> of(Codebase codebase, List<CodeType> types, GroupBy groupBy) {
    Map<String, List<CodeType>> byModule =
        types.stream().collect(Collectors.groupingBy(CodeType::module));
    Map<String, List<String>> words = moduleWords(codebase, byModule.keySet());
    Map<String, List<String>> roots = new HashMap<>();
    byModule.forEach(
        (module, own) -> {
          roots.put(
              module,
              Words.sharedPrefix(
                  own.stream().map(type -> Words.segments(type.packageName())).toList(), SHARED));
          if (own.size() >= DOMINANT * types.size() && groupBy != GroupBy.MODULE) {
            words.put(module, List.of());
          }
        });
    List<Item> items = new ArrayList<>();
    for (CodeType type : types) {
      List<String> module = words.getOrDefault(type.module(), List.of());
      Stream<String> below =
          below(roots.getOrDefault(type.module(), List.of()), Words.segments(type.packageName()));
      items.add(
          new Item(
              items.size(),
              type,
              new Address(
                  Stream.concat(module.stream(), below.map(word -> word.toLowerCase(Locale.ROOT)))
                      .toList(),
                  module.size())));
    }
    return items;
  }

  private static Stream<String> below(List<String> root, List<String> segments) {
    List<String> rest = Words.after(root, segments);
    rest = rest.size() == segments.size() ? withoutTopLevelDomain(rest) : rest;
    // internal.stubbing is the inside of stubbing, not of "internal".
    return rest.stream().skip(rest.size() > 1 && rest.get(0).equals("internal") ? 1 : 0);
  }

  private static List<String> withoutTopLevelDomain(List<String> segments) {
    return segments.size() > 2 && Vocabulary.TOP_LEVEL_DOMAINS.contains(segments.get(0))
        ? segments.subList(1, segments.size())
        : segments;
  }

  private static Map<String, List<String>> moduleWords(Codebase codebase, Set<String> wanted) {
    List<BuildModule> modules =
        codebase.modules().stream().filter(module -> wanted.contains(module.id())).toList();
    List<String> prefix =
        modules.size() < 2
            ? List.of()
            : Words.sharedPrefix(modules.stream().map(Addresses::ownWords).toList(), 0.75);
    List<String> project = Words.lowerCase(codebase.name());
    UnaryOperator<List<String>> trim =
        words -> Words.after(prefix, words).stream().dropWhile(project::contains).toList();

    Map<String, List<String>> result = new HashMap<>();
    for (BuildModule module : modules) {
      List<String> trimmed = withoutVersion(trim.apply(ownWords(module)));
      // A module that is named after the project keeps that name.
      List<String> own =
          trimmed.isEmpty() && modules.size() > 1
              ? List.of(String.join("", ownWords(module)))
              : trimmed;
      // The folder that holds a module is its family, unless it is a mere container.
      List<String> family =
          module.path().contains("/")
              ? withoutVersion(
                  trim.apply(
                      Words.lowerCase(module.path().substring(0, module.path().indexOf('/')))))
              : List.of();
      boolean isFamily =
          !Vocabulary.CONTAINERS.containsAll(family) && !isSharedByAll(module, modules);
      result.put(
          module.id(),
          isFamily
              ? Stream.concat(family.stream(), own.stream().filter(word -> !family.contains(word)))
                  .toList()
              : own);
    }
    return result;
  }

  private static boolean isSharedByAll(BuildModule module, List<BuildModule> modules) {
    String folder = module.path().substring(0, module.path().indexOf('/') + 1);
    return modules.stream().filter(other -> other.path().startsWith(folder)).count()
        >= SHARED * modules.size();
  }

  private static List<String> ownWords(BuildModule module) {
    String id = module.id();
    String name = id.substring(Math.max(id.lastIndexOf(':'), id.lastIndexOf('/')) + 1);
    return Words.lowerCase(String.join(".", withoutTopLevelDomain(Words.segments(name))));
  }

  /** So that {@code spring6} and {@code spring-boot} are one family. */
  private static List<String> withoutVersion(List<String> words) {
    Matcher versioned = VERSIONED.matcher(words.isEmpty() ? "" : words.get(0));
    return versioned.matches()
        ? Stream.concat(Stream.of(versioned.group(1), versioned.group(2)), words.stream().skip(1))
            .toList()
        : words;
  }
}
