package dev.code2diagram.internal.clusterer.signals;

import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.LanguageTraits;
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

/**
 * Reduces each module's name to the words that distinguish it from the other modules. The name of
 * its family, such as a parent folder, comes first.
 */
final class ModuleWords {

  /** A folder that contains this fraction of the modules does not distinguish them. */
  private static final double COMMON_FOLDER_SHARE = 0.9;

  /** Words that begin this fraction of the module names are dropped. */
  private static final double COMMON_PREFIX_SHARE = 0.75;

  private static final Pattern VERSIONED = Pattern.compile("(\\p{L}{3,})(\\d+)");

  private ModuleWords() {}

  static Map<String, List<String>> of(Codebase codebase, Set<String> wanted) {
    List<BuildModule> modules =
        codebase.modules().stream().filter(module -> wanted.contains(module.id())).toList();
    List<String> prefix =
        modules.size() < 2
            ? List.of()
            : Words.sharedPrefix(
                modules.stream().map(ModuleWords::ownWords).toList(), COMMON_PREFIX_SHARE);
    List<String> project = new ArrayList<>(Words.lowerCase(codebase.name()));
    project.add(Words.key(codebase.name()));
    Map<String, String> languages = languages(codebase, wanted);
    UnaryOperator<List<String>> trim =
        words ->
            withoutVersion(
                Words.withoutPrefix(prefix, words).stream().dropWhile(project::contains).toList());
    List<String> commonFolders =
        Words.sharedPrefix(
            modules.stream().map(ModuleWords::parentFolders).toList(), COMMON_FOLDER_SHARE);
    Map<String, List<String>> result = new HashMap<>();
    for (BuildModule module : modules) {
      List<String> trimmed = trim.apply(ownWords(module));
      String language = languages.getOrDefault(module.id(), "");
      // Modules that implement the same thing in several languages are told apart by the language.
      if (!language.isEmpty() && (trimmed.isEmpty() || String.join("", trimmed).equals(language))) {
        trimmed = List.of(language);
      }
      // A module that is named after the project keeps that name.
      List<String> own =
          trimmed.isEmpty() && modules.size() > 1
              ? List.of(String.join("", ownWords(module)))
              : trimmed;

      List<String> family = family(module, own, commonFolders, trim);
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

  /**
   * Returns the words that name a module's family: its first meaningful parent folder, or else a
   * last word such as "plugin".
   */
  private static List<String> family(
      BuildModule module,
      List<String> own,
      List<String> commonFolders,
      UnaryOperator<List<String>> trim) {
    for (String folder : parentFolders(module)) {
      List<String> words = trim.apply(Words.lowerCase(folder));
      if (!CommonWords.MODULE_CONTAINERS.containsAll(words)
          && (!commonFolders.contains(folder) || CommonWords.ADD_ONS.containsAll(words))) {
        return words;
      }
    }
    return own.size() > 1 && CommonWords.ADD_ONS.contains(own.get(own.size() - 1))
        ? own.subList(own.size() - 1, own.size())
        : List.of();
  }

  /**
   * Returns the lower-case platform name of each module that does not run on the JVM. The map is
   * empty if all modules have the same platform.
   */
  private static Map<String, String> languages(Codebase codebase, Set<String> modules) {
    Map<String, LanguageTraits> traitsByModule = new HashMap<>();
    for (CodeType type : codebase.types()) {
      if (modules.contains(type.module())) {
        traitsByModule.computeIfAbsent(type.module(), module -> type.language());
      }
    }
    boolean isMixed =
        traitsByModule.values().stream().map(LanguageTraits::platform).distinct().count() > 1;
    Map<String, String> languages = new HashMap<>();
    traitsByModule.forEach(
        (module, traits) -> {
          if (isMixed && !traits.runsOnJvm()) {
            languages.put(module, traits.platform().toLowerCase(Locale.ROOT));
          }
        });
    return languages;
  }

  /** Returns the names of the folders above the module's own folder, outermost first. */
  private static List<String> parentFolders(BuildModule module) {
    List<String> all = List.of(module.path().split("/", -1));
    return all.subList(0, all.size() - 1);
  }

  private static List<String> ownWords(BuildModule module) {
    String id = module.id();
    String name = id.substring(Math.max(id.lastIndexOf(':'), id.lastIndexOf('/')) + 1);
    return Words.lowerCase(
        String.join(".", CommonWords.withoutTopLevelDomain(Words.segments(name))));
  }

  /**
   * Splits a version number off the first word, so that {@code spring6} and {@code spring-boot} are
   * in one family.
   */
  private static List<String> withoutVersion(List<String> words) {
    Matcher versioned = VERSIONED.matcher(words.isEmpty() ? "" : words.get(0));
    return versioned.matches()
        ? Stream.concat(Stream.of(versioned.group(1), versioned.group(2)), words.stream().skip(1))
            .toList()
        : words;
  }
}
