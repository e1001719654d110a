package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words facts about types and domains as short English phrases, for both diagrams and pages. */
public final class FactPhrases {
  private FactPhrases() {}

  /** Returns a type's role or kind, such as "controller" or "abstract class". */
  public static String role(CodeType type) {
    if (!type.stereotype().isNone()) {
      return type.stereotype().label();
    }
    return type.kind() == TypeKind.CLASS && type.modifiers().contains("abstract")
        ? "abstract class"
        : English.word(type.kind());
  }

  /** Returns the size of some code, such as "120 types in 3 modules". */
  public static String size(List<CodeType> types) {
    long modules = types.stream().map(CodeType::module).distinct().count();
    long packages = types.stream().map(CodeType::packageName).distinct().count();
    String where =
        modules > 1
            ? " in " + English.count(modules, "module")
            : packages > 1 ? " in " + English.count(packages, CodeSize.container(types)) : "";
    return CodeSize.of(types) + where;
  }

  public static List<String> names(List<CodeType> types, int most) {
    return types.stream().map(CodeType::name).distinct().limit(most).toList();
  }

  /**
   * Returns a phrase such as "14 of 31 dependencies shown", or an empty string when all are shown.
   */
  static String shown(long shown, long all, String noun) {
    return shown >= all ? "" : English.number(shown) + " of " + English.count(all, noun) + " shown";
  }

  /** Returns a text of at most the given length, which ends in an ellipsis if it was cut. */
  static String shortened(String text, int mostCharacters) {
    String line = text.replaceAll("\\s+", " ").strip();
    return line.codePointCount(0, line.length()) <= mostCharacters
        ? line
        : line.substring(0, line.offsetByCodePoints(0, mostCharacters - 1)) + "…";
  }

  /**
   * Returns a sentence without its full stop. One that is too long is cut where a clause or word
   * ends.
   */
  static String firstClause(String sentence, int mostCharacters) {
    String text = sentence.replaceAll("\\s+", " ").replaceFirst("[.。]$", "");
    if (text.length() <= mostCharacters) {
      return text;
    }
    Matcher clause =
        Pattern.compile(
                "(.{20,"
                    + mostCharacters
                    + "})(;| \\(| [-–—] |, (which|where|so|but|including|such as|e\\.g)\\b)")
            .matcher(text);
    return clause.lookingAt()
        ? clause.group(1)
        : shortened(text, mostCharacters).replaceFirst(",? \\S*…$", "…");
  }

  static String caption(String... statements) {
    return Stream.of(statements)
        .filter(statement -> !statement.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** Returns the display name of a domain or package that is a member of a cycle. */
  public static String cycleMemberName(Codebase codebase, Cycle cycle, String member) {
    return codebase.domains().stream()
        .filter(domain -> cycle.level() == Cycle.Level.DOMAIN && domain.id().equals(member))
        .map(Domain::name)
        .findFirst()
        .orElse(member.isEmpty() ? "(default package)" : member);
  }

  /** Returns what an outside system is. The model counts a file store among the databases. */
  public static String kind(OutsideSystem system) {
    return Technologies.PRODUCTS.stream()
            .anyMatch(
                product -> product.name().equals(system.name()) && product.kind().equals("storage"))
        ? "file store"
        : English.word(system.kind());
  }

  /**
   * Returns a domain's description for a place that also shows its key types. It is empty if the
   * description only lists types or folders.
   */
  public static String besideKeyTypes(Domain domain) {
    return domain
            .description()
            .matches(
                "(Built around|Shared code, such as|Holds the folders) [^\\s,]+(, [^\\s,]+){0,2}( and \\S+)?\\.")
        ? ""
        : domain.description();
  }
}
