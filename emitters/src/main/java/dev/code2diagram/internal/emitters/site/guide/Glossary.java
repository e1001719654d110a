package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The words that the code is written in: types whose names others build on, and what is said of
 * them.
 */
public final class Glossary {
  private static final int MOST = 60;
  private static final int LONGEST_TERM = 3;
  private static final int LISTED = 6;

  /** Names that tell a type's place in the design, and nothing of the subject. */
  private static final Pattern TECHNICAL =
      Pattern.compile(
          "(Abstract|Base|Default)\\p{Lu}.*|.*(Impl|Utils?|Helper|Constants|Exception|Error|Controller|Service|Repository|Dao|DAO|Dto|DTO|Mapper|Config|Configuration|Properties|Application|Example|Param|Bean|Assert|Validate)");

  /**
   * One entry.
   *
   * @param relatives the other types that have the term in their name, the most important first
   */
  public record Term(String name, String meaning, CodeType type, List<CodeType> relatives) {}

  private Glossary() {}

  /** In alphabetical order. */
  public static List<Term> of(CodebaseIndex atlas) {
    Map<List<String>, List<CodeType>> byPhrase = new HashMap<>();
    List<CodeType> ranked =
        atlas.types().stream()
            .sorted(Comparator.comparingDouble(type -> -atlas.rank(type)))
            .toList();
    for (CodeType type : ranked) {
      phrases(Words.of(type.name()))
          .forEach(phrase -> byPhrase.computeIfAbsent(phrase, key -> new ArrayList<>()).add(type));
    }
    Map<String, Entity> entities = new HashMap<>();
    atlas
        .codebase()
        .behaviour()
        .entities()
        .forEach(entity -> entities.put(String.valueOf(entity.type()), entity));
    Set<String> names = new HashSet<>();
    List<Term> terms = new ArrayList<>();
    for (CodeType type : ranked) {
      List<String> words = Words.of(type.name());
      List<CodeType> named = byPhrase.getOrDefault(words, List.of());
      boolean isTerm =
          entities.containsKey(type.id())
              || (!named.isEmpty() && (named.size() > 1 || atlas.users(type) > 2));
      String meaning =
          isTerm && !TECHNICAL.matcher(type.name()).matches()
              ? meaning(atlas, type, entities.get(type.id()))
              : "";
      if (!meaning.isEmpty() && names.add(type.name())) {
        terms.add(
            new Term(
                String.join(" ", words),
                meaning,
                type,
                named.stream().filter(other -> !other.name().equals(type.name())).toList()));
      }
    }
    return terms.stream()
        .sorted(
            Comparator.comparingDouble(
                term -> -atlas.rank(term.type()) * StrictMath.log(3.0 + term.relatives().size())))
        .limit(MOST)
        .sorted(Comparator.comparing(Term::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static Set<List<String>> phrases(List<String> words) {
    Set<List<String>> phrases = new HashSet<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_TERM); to++) {
        phrases.add(words.subList(from, to));
      }
    }
    return phrases;
  }

  /** The authors' sentence, unless it only repeats the name; else what the type is made of. */
  private static String meaning(CodebaseIndex atlas, CodeType type, @Nullable Entity entity) {
    if (Words.key(type.summary()).length() > type.name().length() + "theclass".length()) {
      return English.sentence(type.summary());
    }
    boolean isEnum = type.kind() == TypeKind.ENUM;
    List<String> parts =
        type.members().stream()
            .filter(
                member ->
                    isEnum
                        ? member.kind() == Member.Kind.CONSTANT
                        : member.kind() == Member.Kind.FIELD
                            && !member.modifiers().contains("static"))
            .map(Member::name)
            .toList();
    if (entity != null) {
      return "Stored in "
          + entity.table()
          + (parts.isEmpty() ? "" : ", with " + English.list(parts, LISTED))
          + ".";
    }
    // The fields of a service are its helpers, which say nothing of what it is.
    boolean hasHelpers =
        !isEnum
            && atlas.usesBy(type).stream()
                .map(use -> use.to())
                .anyMatch(
                    used ->
                        (used.kind() == TypeKind.INTERFACE
                                || used.stereotype()
                                    .isOneOf(Stereotype.REPOSITORY, Stereotype.SERVICE))
                            && type.members().stream()
                                .anyMatch(
                                    member ->
                                        member.kind() == Member.Kind.FIELD
                                            && member.type().equals(used.name())));
    return hasHelpers
            || parts.size() < 2
            || !type.stereotype().isOneOf(Stereotype.NONE, Stereotype.VALUE_OBJECT)
        ? ""
        : (isEnum ? "Its values are " : "Made of ") + English.list(parts, LISTED) + ".";
  }
}
