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

/**
 * Where each type is listed: on its package's page, or one of several when the package is large.
 */
public final class TypePageIndex {
  /** Members and links. A row takes a few hundred bytes, so a page stays well below a megabyte. */
  private static final int ROWS_OF_A_PAGE = 2200;

  /** Of members, of uses and of users, one type lists at most so many. */
  public static final int ROWS_OF_A_LIST = 900;

  private static final int ROWS_OF_A_HEAD = 5;
  private static final int LONGEST_NAME = 120;

  /** One page, with its types in the order of their names. */
  public record Sheet(String packageName, String path, List<CodeType> types) {}

  private final SortedMap<String, List<Sheet>> sheets = new TreeMap<>();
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
    byPackage.forEach((name, types) -> sheets.put(name, split(name, types, relations, files)));
  }

  public SortedMap<String, List<Sheet>> sheets() {
    return Collections.unmodifiableSortedMap(sheets);
  }

  /** Empty for a type that is in no domain, or not in the repository. */
  public String linkTo(String typeId) {
    return links.getOrDefault(typeId, "");
  }

  public String linkToPackage(String name) {
    List<Sheet> own = sheets.get(name);
    return own == null ? "" : own.get(0).path();
  }

  /** A top-level type, then those inside it. */
  public List<CodeType> withNested(CodeType type) {
    return Stream.concat(Stream.of(type), nested.getOrDefault(type.id(), List.of()).stream())
        .toList();
  }

  /** What can be used from outside the type. */
  public static List<Member> offered(CodeType type) {
    return type.members().stream()
        .filter(member -> !member.modifiers().contains("private"))
        .toList();
  }

  private List<Sheet> split(
      String name, List<CodeType> types, ToIntFunction<CodeType> relations, Set<String> files) {
    String plain =
        Words.segments(name).stream()
            .map(Words::slug)
            .filter(slug -> !slug.isEmpty())
            .collect(Collectors.joining("."));
    // Windows keeps these names for devices, whatever follows the dot.
    String stem =
        plain.isEmpty()
            ? "default"
            : plain
                .substring(Math.max(0, plain.length() - LONGEST_NAME))
                .replaceFirst("^(?=\\W|(con|prn|aux|nul|com\\d|lpt\\d)\\b)", "_");
    List<Sheet> own = new ArrayList<>();
    Set<String> anchors = new HashSet<>(OutputPaths.FRAME_ANCHORS);
    int rows = 0;
    for (CodeType type : types.stream().sorted(Comparator.comparing(CodeType::name)).toList()) {
      int needed =
          relations.applyAsInt(type)
              + withNested(type).stream()
                  .mapToInt(part -> ROWS_OF_A_HEAD + offered(part).size())
                  .sum();
      if (own.isEmpty() || rows + needed > ROWS_OF_A_PAGE) {
        own.add(
            new Sheet(name, "packages/" + Words.unique(stem, files) + ".html", new ArrayList<>()));
        rows = 0;
      }
      rows += needed;
      Sheet sheet = own.get(own.size() - 1);
      sheet.types().add(type);
      for (CodeType part : withNested(type)) {
        String anchor =
            OutputPaths.anchor(part.topLevel() ? part.name() : type.name() + "." + part.name());
        links.put(part.id(), sheet.path() + "#" + Words.unique(anchor, anchors));
      }
    }
    return own;
  }
}
