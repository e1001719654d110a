package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.support.CommonWords;
import java.util.Locale;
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

  private final CodebaseIndex index;
  private final String readme;
  private final Set<String> handlerFiles;
  private final Set<String> collections;
  private final Set<String> writingTypes;

  SubjectMatter(CodebaseIndex index, RepositoryContent content) {
    readme =
        content.documents().stream()
            .filter(file -> file.matches("(?i)readme\\.\\w+"))
            .findFirst()
            .flatMap(content::document)
            .orElse("")
            .toLowerCase(Locale.ROOT);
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

  /** Tells whether the README keeps using a type's name, which is a single word. */
  boolean isInReadme(CodeType type) {
    return type.name().matches("\\p{Ll}{4,}")
        && Pattern.compile("\\b" + type.name() + "s?\\b").matcher(readme).results().count()
            >= FEWEST_MENTIONS;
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
