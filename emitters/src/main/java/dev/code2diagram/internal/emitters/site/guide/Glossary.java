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
 * Finds the vocabulary of a codebase: the types whose names recur in other types' names, each with
 * a short explanation.
 */
public final class Glossary {
  private static final int MOST_TERMS = 60;
  private static final int MOST_WORDS_PER_TERM = 3;
  private static final int MOST_LISTED = 6;

  /**
   * Matches names that describe a type's technical role and say nothing about the subject matter.
   */
  private static final Pattern TECHNICAL =
      Pattern.compile(
          "(Abstract|Base|Default)\\p{Lu}.*|.*(Impl|Utils?|Helper|Constants|Exception|Error|Controller|Service|Repository|Dao|DAO|Dto|DTO|Mapper|Config|Configuration|Properties|Application|Example|Param|Bean|Assert|Validate)");

  /**
   * One entry of the glossary.
   *
   * @param relatives the other types that have the term in their name, the most important first
   */
  public record Term(String name, String meaning, CodeType type, List<CodeType> relatives) {}

  private Glossary() {}

  /** Returns the most important terms, in alphabetical order. */
  public static List<Term> of(CodebaseIndex index) {
    Map<List<String>, List<CodeType>> byPhrase = new HashMap<>();
    List<CodeType> ranked =
        index.types().stream()
            .sorted(Comparator.comparingDouble(type -> -index.rank(type)))
            .toList();
    for (CodeType type : ranked) {
      phrases(Words.of(type.name()))
          .forEach(phrase -> byPhrase.computeIfAbsent(phrase, key -> new ArrayList<>()).add(type));
    }
    Map<String, Entity> entities = new HashMap<>();
    index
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
              || (!named.isEmpty() && (named.size() > 1 || index.users(type) > 2));
      String meaning =
          isTerm && !TECHNICAL.matcher(type.name()).matches()
              ? meaning(index, type, entities.get(type.id()))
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
                term -> -index.rank(term.type()) * StrictMath.log(3.0 + term.relatives().size())))
        .limit(MOST_TERMS)
        .sorted(Comparator.comparing(Term::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static Set<List<String>> phrases(List<String> words) {
    Set<List<String>> phrases = new HashSet<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS_PER_TERM); to++) {
        phrases.add(words.subList(from, to));
      }
    }
    return phrases;
  }

  /**
   * Returns a type's doc comment, unless that only repeats its name. Otherwise it describes the
   * type by its table, fields or values.
   */
  private static String meaning(CodebaseIndex index, CodeType type, @Nullable Entity entity) {
    if (Words.key(type.summary()).length() > type.name().length() + "theclass".length()) {
      return English.sentence(type.summary());
    }
    boolean isEnum = type.kind() == TypeKind.ENUM;
    List<String> parts =
        type.members().stream()
            .filter(
                member -> isEnum ? member.kind() == Member.Kind.CONSTANT : isInstanceField(member))
            .map(Member::name)
            .toList();
    if (entity != null) {
      return "Stored in "
          + entity.table()
          + (parts.isEmpty() ? "" : ", with " + English.list(parts, MOST_LISTED))
          + ".";
    }
    // The fields of a service are its collaborators, which do not explain what it is.
    boolean hasHelpers =
        !isEnum && index.usesBy(type).stream().anyMatch(use -> isCollaborator(type, use.to()));
    return hasHelpers
            || parts.size() < 2
            || !type.stereotype().isOneOf(Stereotype.NONE, Stereotype.VALUE_OBJECT)
        ? ""
        : (isEnum ? "Its values are " : "Made of ") + English.list(parts, MOST_LISTED) + ".";
  }

  private static boolean isInstanceField(Member member) {
    return member.kind() == Member.Kind.FIELD && !member.modifiers().contains("static");
  }

  private static boolean isCollaborator(CodeType owner, CodeType used) {
    boolean doesWork =
        used.kind() == TypeKind.INTERFACE
            || used.stereotype().isOneOf(Stereotype.REPOSITORY, Stereotype.SERVICE);
    return doesWork
        && owner.members().stream()
            .anyMatch(
                member -> member.kind() == Member.Kind.FIELD && member.type().equals(used.name()));
  }
}
