package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Assigns each type to a page of the site. A package has one page, or several when it is large. */
public final class TypePageIndex {
  /**
   * The limit on the members and links that one page lists. A row takes a few hundred bytes, so a
   * page stays well below a megabyte.
   */
  private static final int MOST_ROWS_PER_PAGE = 2200;

  /** The limit on each of a type's lists: its members, the types that it uses, and its users. */
  public static final int MOST_ROWS_PER_LIST = 900;

  private static final int ROWS_PER_TYPE_HEADING = 5;
  private static final int LONGEST_NAME = 120;

  /** One page of a package, with its types sorted by name. */
  public record PackagePage(String packageName, String path, List<CodeType> types) {}

  private final SortedMap<String, List<PackagePage>> pagesByPackage = new TreeMap<>();
  private final Map<String, String> links = new HashMap<>();
  private final Map<String, List<CodeType>> nested = new HashMap<>();

  TypePageIndex(
      List<CodeType> all, Map<String, CodeType> topLevel, ToIntFunction<CodeType> relations) {
    SortedMap<String, List<CodeType>> byPackage = new TreeMap<>();
    for (CodeType type : all) {
      if (type.domain() != null && type.topLevel()) {
        byPackage.computeIfAbsent(type.packageName(), key -> new ArrayList<>()).add(type);
      } else if (type.domain() != null) {
        nested
            .computeIfAbsent(topLevel.getOrDefault(type.id(), type).id(), key -> new ArrayList<>())
            .add(type);
      }
    }
    Set<String> files = new HashSet<>(Set.of("index"));
    byPackage.forEach(
        (name, types) -> pagesByPackage.put(name, split(name, types, relations, files)));
  }

  public SortedMap<String, List<PackagePage>> pagesByPackage() {
    return Collections.unmodifiableSortedMap(pagesByPackage);
  }

  /**
   * Returns the link to a type's entry, or an empty string for a type that is in no domain or not
   * in the repository.
   */
  public String linkTo(String typeId) {
    return links.getOrDefault(typeId, "");
  }

  public String linkToPackage(String name) {
    List<PackagePage> own = pagesByPackage.get(name);
    return own == null ? "" : own.get(0).path();
  }

  /** Returns a top-level type followed by its nested types. */
  public List<CodeType> withNested(CodeType type) {
    return Stream.concat(Stream.of(type), nested.getOrDefault(type.id(), List.of()).stream())
        .toList();
  }

  /** Returns the members of a type that are not private. */
  public static List<Member> visibleMembers(CodeType type) {
    return type.members().stream()
        .filter(member -> !member.modifiers().contains("private"))
        .toList();
  }

  private List<PackagePage> split(
      String name, List<CodeType> types, ToIntFunction<CodeType> relations, Set<String> files) {
    String plain =
        Words.segments(name).stream()
            .map(Words::slug)
            .filter(slug -> !slug.isEmpty())
            .collect(Collectors.joining("."));
    // Windows reserves names such as "con" for devices, whatever extension follows.
    String stem =
        plain.isEmpty()
            ? "default"
            : plain
                .substring(Math.max(0, plain.length() - LONGEST_NAME))
                .replaceFirst("^(?=\\W|(con|prn|aux|nul|com\\d|lpt\\d)\\b)", "_");
    List<PackagePage> own = new ArrayList<>();
    Set<String> anchors = new HashSet<>(OutputPaths.RESERVED_ANCHORS);
    int rows = 0;
    for (CodeType type : types.stream().sorted(Comparator.comparing(CodeType::name)).toList()) {
      int needed =
          relations.applyAsInt(type)
              + withNested(type).stream()
                  .mapToInt(part -> ROWS_PER_TYPE_HEADING + visibleMembers(part).size())
                  .sum();
      if (own.isEmpty() || rows + needed > MOST_ROWS_PER_PAGE) {
        own.add(
            new PackagePage(
                name, "packages/" + Words.unique(stem, files) + ".html", new ArrayList<>()));
        rows = 0;
      }
      rows += needed;
      PackagePage page = own.get(own.size() - 1);
      page.types().add(type);
      for (CodeType part : withNested(type)) {
        String anchor =
            OutputPaths.anchor(part.topLevel() ? part.name() : type.name() + "." + part.name());
        links.put(part.id(), page.path() + "#" + Words.unique(anchor, anchors));
      }
    }
    return own;
  }
}
