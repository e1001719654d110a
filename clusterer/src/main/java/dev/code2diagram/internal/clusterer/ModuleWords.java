package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of each module's name that tell it from the others, its family's first. */
final class ModuleWords {
  private static final double SHARED = 0.9;
  private static final Pattern VERSIONED = Pattern.compile("(\\p{L}{3,})(\\d+)");

  private ModuleWords() {}

  static Map<String, List<String>> of(Codebase codebase, Set<String> wanted) {
    List<BuildModule> modules =
        codebase.modules().stream().filter(module -> wanted.contains(module.id())).toList();
    List<String> prefix =
        modules.size() < 2
            ? List.of()
            : Words.sharedPrefix(modules.stream().map(ModuleWords::ownWords).toList(), 0.75);
    List<String> project = new ArrayList<>(Words.lowerCase(codebase.name()));
    project.add(Words.key(codebase.name()));
    Map<String, String> languages = languages(codebase, wanted);
    UnaryOperator<List<String>> trim =
        words ->
            withoutVersion(
                Words.after(prefix, words).stream().dropWhile(project::contains).toList());
    List<String> container =
        Words.sharedPrefix(modules.stream().map(ModuleWords::folders).toList(), SHARED);
    Map<String, List<String>> result = new HashMap<>();
    for (BuildModule module : modules) {
      List<String> trimmed = trim.apply(ownWords(module));
      String language = languages.getOrDefault(module.id(), "");
      // The same thing in several languages is told apart by the language.
      if (!language.isEmpty() && (trimmed.isEmpty() || String.join("", trimmed).equals(language))) {
        trimmed = List.of(language);
      }
      // A module that is named after the project keeps that name.
      List<String> own =
          trimmed.isEmpty() && modules.size() > 1
              ? List.of(String.join("", ownWords(module)))
              : trimmed;
      // The first folder that says something is its family.
      List<String> family =
          folders(module).stream()
              .map(folder -> Map.entry(folder, trim.apply(Words.lowerCase(folder))))
              .filter(folder -> !CommonWords.CONTAINERS.containsAll(folder.getValue()))
              .filter(
                  folder ->
                      !container.contains(folder.getKey())
                          || CommonWords.SATELLITES.containsAll(folder.getValue()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(
                  own.size() > 1 && CommonWords.SATELLITES.contains(own.get(own.size() - 1))
                      ? own.subList(own.size() - 1, own.size())
                      : List.of());
      result.put(
          module.id(),
          Stream.concat(
                  family.stream().map(word -> word.equals("plugin") ? "plugins" : word),
                  own.stream()
                      .filter(word -> !family.contains(word) && !family.contains(word + "s")))
              .toList());
    }
    return result;
  }

  /** That of each module that is not for the JVM, in lower case; none when all have the same. */
  private static Map<String, String> languages(Codebase codebase, Set<String> modules) {
    Map<String, String> languages = new HashMap<>();
    codebase.types().stream()
        .filter(type -> modules.contains(type.module()))
        .forEach(
            type ->
                languages.computeIfAbsent(
                    type.module(), module -> type.language().platform().toLowerCase(Locale.ROOT)));
    boolean isMixed = Set.copyOf(languages.values()).size() > 1;
    languages.values().removeIf(language -> !isMixed || language.equals("java"));
    return languages;
  }

  /** Those around its own. */
  private static List<String> folders(BuildModule module) {
    List<String> all = List.of(module.path().split("/", -1));
    return all.subList(0, all.size() - 1);
  }

  private static List<String> ownWords(BuildModule module) {
    String id = module.id();
    String name = id.substring(Math.max(id.lastIndexOf(':'), id.lastIndexOf('/')) + 1);
    return Words.lowerCase(
        String.join(".", CommonWords.withoutTopLevelDomain(Words.segments(name))));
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
