package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each file and each of its declarations an id in the model. A file is a type of its own
 * unless all its code is in types.
 */
final class Catalogue {
  private static final Pattern LAYOUT =
      Pattern.compile("^(src/main/(webapp|[jt]s|javascript|typescript|frontend)|src|lib)(/|$)");
  private static final Pattern NAMED_BY_FOLDER =
      Pattern.compile("index(\\.d)?\\.[cm]?[jt]sx?|__(init|main)__\\.py|(mod|lib)\\.rs");

  private final Map<Source.Symbol, String> ids = new HashMap<>();
  private final Set<Source> whole = new HashSet<>();
  private final Map<List<String>, Source> goTypes = new HashMap<>();
  private final Map<Source, List<Map.Entry<Source, Facts.Part>>> guests = new HashMap<>();
  private final Set<String> taken;

  /** The ids that are taken gain these. */
  Catalogue(List<Source> sources, Set<String> taken) {
    this.taken = taken;
    for (Source source : sources) {
      String file = packageOf(source) + "." + word(source.stem());
      Facts facts = source.facts;
      facts
          .types()
          .forEach(
              type ->
                  ids.computeIfAbsent(
                      source.symbol(type.name()),
                      key ->
                          free(
                              (source.project.language == Language.GO ? packageOf(source) : file)
                                  + "."
                                  + type.name(),
                              source)));
      Optional<Facts.Declared> head = headOf(source);
      if (head.isEmpty()) {
        whole.add(source);
      }
      ids.put(
          source.symbol(""),
          head.map(type -> typeOf(source.symbol(type.name()))).orElseGet(() -> free(file, source)));
    }
    List<Source> go =
        sources.stream().filter(source -> source.project.language == Language.GO).toList();
    go.forEach(
        file ->
            file.facts
                .types()
                .forEach(type -> goTypes.putIfAbsent(List.of(file.folder(), type.name()), file)));
    for (Source file : go) {
      file.facts.parts().stream()
          .filter(part -> !homeOf(file, part).equals(file))
          .forEach(
              part ->
                  guests
                      .computeIfAbsent(homeOf(file, part), home -> new ArrayList<>())
                      .add(Map.entry(file, part)));
    }
  }

  /**
   * The type that can stand for its file: the one that the file is named after, or the first public
   * one where the file offers nothing but types. There is none beside functions or routes.
   */
  private static Optional<Facts.Declared> headOf(Source source) {
    Facts facts = source.facts;
    Set<String> types =
        facts.types().stream().map(Facts.Declared::name).collect(Collectors.toSet());
    List<Facts.Part> loose =
        facts.parts().stream().filter(part -> !types.contains(part.owner())).toList();
    if (loose.stream().anyMatch(part -> part.kind() == Member.Kind.METHOD)
        || facts.web().stream()
            .anyMatch(
                web ->
                    web.owner().isEmpty()
                        && (web.kind() == Facts.Web.Kind.ROUTE
                            || web.kind() == Facts.Web.Kind.MAIN))) {
      return Optional.empty();
    }
    return facts.types().stream()
        .filter(type -> Words.key(type.name()).equals(Words.key(source.stem())))
        .findFirst()
        .or(
            () ->
                facts.types().stream()
                    .filter(type -> loose.stream().noneMatch(Facts.Part::isPublic))
                    .min(Comparator.comparing(type -> !type.isPublic())));
  }

  /** That of the type itself, or of the one that stands for its file. */
  String typeOf(Source.Symbol symbol) {
    return Objects.requireNonNull(ids.getOrDefault(symbol, ids.get(symbol.file().symbol(""))));
  }

  boolean isType(Source.Symbol symbol) {
    return !symbol.name().isEmpty() && ids.containsKey(symbol);
  }

  boolean hasTypeOfItsOwn(Source file) {
    return whole.contains(file);
  }

  /** The methods of a file's types that other files of its Go package declare. */
  List<Map.Entry<Source, Facts.Part>> guestsOf(Source file) {
    return guests.getOrDefault(file, List.of());
  }

  /** The file of the type that a member belongs to. */
  Source homeOf(Source file, Facts.Part part) {
    return file.names().contains(part.owner())
        ? file
        : goTypes.getOrDefault(List.of(file.folder(), part.owner()), file);
  }

  String memberOf(Source file, Facts.Part part) {
    String parameters =
        part.parameters().stream()
            .map(
                parameter ->
                    parameter
                        .type()
                        .replaceFirst("^[*&\\[\\].]*+(mut |dyn |impl )?", "")
                        .replaceFirst("[^\\w.:].*", "")
                        .replaceFirst(".*[.:]", ""))
            .map(type -> type.isEmpty() ? "_" : type)
            .collect(Collectors.joining(",", "(", ")"));
    return typeOf(homeOf(file, part).symbol(part.owner()))
        + "#"
        + (part.kind() == Member.Kind.CONSTRUCTOR ? "<init>" : word(part.name()))
        + (part.kind() == Member.Kind.METHOD || part.kind() == Member.Kind.CONSTRUCTOR
            ? parameters
            : "");
  }

  /** Its project and its folders, dotted. A Python package is called what imports call it. */
  static String packageOf(Source source) {
    List<String> folders =
        RepoPaths.segments(
            LAYOUT
                .matcher(RepoPaths.below(source.project.folder, source.folder()))
                .replaceFirst(""));
    return Stream.concat(
            source.project.language == Language.PYTHON && !folders.isEmpty()
                ? Stream.empty()
                : Stream.of(source.project.id),
            folders.stream())
        .map(Catalogue::word)
        .collect(Collectors.joining("."));
  }

  /** What people call the file. */
  static String nameOf(Source source) {
    return NAMED_BY_FOLDER.matcher(RepoPaths.name(source.path)).matches()
        ? Ids.simpleOwner(packageOf(source))
        : source.stem();
  }

  /** Its name on disk, with its folder where that tells more. */
  static String labelOf(Source source) {
    return (nameOf(source).equals(source.stem()) ? "" : nameOf(source) + "/")
        + RepoPaths.name(source.path);
  }

  private String free(String id, Source source) {
    return taken.add(id) ? id : Words.unique(id + "@" + source.project.id, taken);
  }

  private static String word(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_$-]", "_");
  }
}
