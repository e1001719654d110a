package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells the types that an application is about from its helpers, by its routes, its stores and its
 * README.
 */
final class SubjectMatter {
  private static final int FEWEST_MENTIONS = 8;

  /** Matches a segment of a path that is a plural, or that a parameter follows. */
  private static final Pattern COLLECTION =
      Pattern.compile("(?<=/)[\\w-]++(?:(?<=s)(?=/|$)|(?=/\\{))");

  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern MODEL_FOLDER =
      Pattern.compile("(^|/)(domain|models?|entity|entities)(/[^/]++|\\.\\w++)$");
  private static final Pattern EQUIPMENT =
      Pattern.compile(".*(Settings|Credentials|Logger)|.+Client|(App|Api)(State|Context)");

  private final CodebaseIndex index;
  private final Map<String, Long> mentions;
  private final Set<String> handlerFiles;
  private final Set<LanguageTraits> serverLanguages;
  private final Set<String> collections;
  private final Set<String> writingTypes;

  SubjectMatter(CodebaseIndex index, RepositoryContent content) {
    String readme =
        content.documents().stream()
            .filter(file -> file.matches("(?i)readme\\.\\w+"))
            .findFirst()
            .flatMap(content::document)
            .orElse("")
            .toLowerCase(Locale.ROOT);
    mentions =
        WORD.matcher(readme)
            .results()
            .collect(
                Collectors.groupingBy(
                    word -> CommonWords.singular(word.group()), Collectors.counting()));
    this.index = index;
    Behaviour behaviour = index.codebase().behaviour();
    collections =
        behaviour.endpoints().stream()
            .flatMap(endpoint -> COLLECTION.matcher(endpoint.path()).results())
            .map(MatchResult::group)
            .map(CommonWords::singularKey)
            .collect(Collectors.toSet());
    handlerFiles =
        behaviour.endpoints().stream()
            .flatMap(endpoint -> index.declared(Ids.owner(endpoint.handler())).stream())
            .map(CodeType::file)
            .collect(Collectors.toSet());
    serverLanguages =
        behaviour.endpoints().stream()
            .flatMap(endpoint -> index.declared(Ids.owner(endpoint.handler())).stream())
            .map(CodeType::language)
            .collect(Collectors.toSet());
    writingTypes =
        behaviour.flows().stream()
            .flatMap(flow -> flow.steps().stream())
            .filter(CallEffects::writes)
            .map(step -> Ids.owner(step.from()))
            .collect(Collectors.toSet());
  }

  /**
   * Tells whether routes are named after a type, as {@code /bookmarks} or {@code /topic/{name}} is.
   * A type beside a handler is only the content of its page.
   */
  boolean isServed(CodeType type) {
    return collections.contains(CommonWords.singularKey(withoutSuffix(type.name())))
        && !handlerFiles.contains(type.file());
  }

  /** Tells whether an application keeps a type in a folder that is named for its subject matter. */
  boolean isInModelFolder(CodeType type) {
    return !handlerFiles.isEmpty()
        && type.kind() != TypeKind.FILE
        && index.users(type) > 0
        && MODEL_FOLDER.matcher(type.file()).find();
  }

  /** Tells whether a type of an application only holds its settings or reaches another system. */
  boolean isEquipment(CodeType type) {
    return !handlerFiles.isEmpty() && EQUIPMENT.matcher(type.name()).matches();
  }

  /**
   * Tells whether the README keeps using a type's name, which is a single word. In a library, whose
   * README is full of its types, only an unexported one counts.
   */
  boolean isInReadme(CodeType type) {
    return (!handlerFiles.isEmpty() || type.name().matches("\\p{Ll}+")) && isInReadme(type.name());
  }

  /** Tells whether the README keeps using a word. */
  boolean isInReadme(String word) {
    return word.matches("\\p{L}\\p{Ll}{3,}") && mentionsOf(word) >= FEWEST_MENTIONS;
  }

  /** Returns how often the README uses a word, in the singular or the plural. */
  long mentionsOf(String word) {
    return mentions.getOrDefault(CommonWords.singular(word.toLowerCase(Locale.ROOT)), 0L);
  }

  /** Tells whether a type is written in a language in which requests are handled. */
  boolean isOnTheServer(CodeType type) {
    return serverLanguages.contains(type.language());
  }

  /** Tells whether a type writes to a store, and so is machinery. */
  boolean writes(CodeType type) {
    return writingTypes.contains(type.id());
  }

  /** Removes from a type's name a suffix that only says that it holds a value. */
  static String withoutSuffix(String name) {
    return name.replaceFirst("(?<=\\p{Ll})V[Oo]$", "");
  }

  /** Tells whether code that writes to a store uses a type. */
  boolean reachesStore(CodeType type) {
    return index.usesOf(type).stream().anyMatch(use -> writingTypes.contains(use.from().id()));
  }
}
