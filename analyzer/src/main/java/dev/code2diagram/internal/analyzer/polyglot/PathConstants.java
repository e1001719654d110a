package dev.code2diagram.internal.analyzer.polyglot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The strings that routes and requests are put together from. */
final class PathConstants {
  private static final Pattern UNKNOWN = Pattern.compile("\\$\\{(\\w*+)}");

  private final Map<List<Object>, Set<String>> constants = new HashMap<>();

  /** A local variable means nothing outside its function. */
  void add(Routes.Note constant) {
    scopes(constant)
        .limit(constant.web().part().isEmpty() ? 3 : 1)
        .forEach(
            scope ->
                constants
                    .computeIfAbsent(
                        List.of(scope, constant.web().target()), key -> new HashSet<>())
                    .add(constant.web().path()));
  }

  /** Whether nothing of a path is known. */
  static boolean isUnknown(String path) {
    return UNKNOWN.matcher(path).matches();
  }

  /** With each constant filled in that has one value in the nearest scope that has any. */
  String fill(Routes.Note note) {
    String path = note.web().path();
    for (int round = 0; round < 3; round++) {
      path =
          UNKNOWN
              .matcher(path)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          scopes(note)
                              .map(
                                  scope ->
                                      constants.getOrDefault(
                                          List.of(scope, found.group(1)), Set.of()))
                              .filter(values -> !values.isEmpty())
                              .limit(1)
                              .filter(values -> values.size() == 1)
                              .flatMap(Set::stream)
                              .findFirst()
                              .orElse(found.group())));
    }
    return path;
  }

  /** Its function, its file and its project. */
  private static Stream<Object> scopes(Routes.Note note) {
    return Stream.of(
        List.of(note.file(), note.web().owner(), note.web().part()),
        note.file(),
        note.file().project);
  }
}
