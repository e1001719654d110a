package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private static final Set<String> NAMED_BY_FOLDER =
      Set.of("index", "__init__", "__main__", "mod", "lib");

  private final Map<Source.Symbol, String> ids = new HashMap<>();
  private final Set<Source> whole = new HashSet<>();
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
      Set<String> types =
          facts.types().stream().map(Facts.Declared::name).collect(Collectors.toSet());
      if (types.isEmpty()
          || facts.parts().stream()
              .anyMatch(part -> !types.contains(part.owner()) && part.kind() == Member.Kind.METHOD)
          || facts.web().stream()
              .anyMatch(
                  web ->
                      web.owner().isEmpty()
                          && (web.kind() == Facts.Web.Kind.ROUTE
                              || web.kind() == Facts.Web.Kind.MAIN))) {
        whole.add(source);
        ids.put(source.symbol(""), free(file, source));
      } else {
        // The type that the file is named after stands for it, or else the first public one.
        ids.put(
            source.symbol(""),
            typeOf(
                source.symbol(
                    facts.types().stream()
                        .min(
                            Comparator.comparing(
                                    (Facts.Declared type) ->
                                        !Words.key(type.name()).equals(Words.key(source.stem())))
                                .thenComparing(type -> !type.isPublic()))
                        .orElseThrow()
                        .name())));
      }
    }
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
    return typeOf(file.symbol(part.owner()))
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
    return NAMED_BY_FOLDER.contains(source.stem())
        ? Ids.simpleOwner(packageOf(source))
        : source.stem();
  }

  private String free(String id, Source source) {
    return taken.add(id) ? id : Words.unique(id + "@" + source.project.id, taken);
  }

  private static String word(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_$-]", "_");
  }
}
