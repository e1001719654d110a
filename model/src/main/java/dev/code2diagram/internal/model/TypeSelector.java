package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Types by their module, their package or one above it, or their name, as the configuration has it.
 */
public record TypeSelector(Kind kind, String pattern, int line) {
  /** Where two claim a type, a later kind wins over an earlier one. */
  public enum Kind {
    MODULE,
    PACKAGE,
    TYPE
  }

  /**
   * {@code *} is any text without a dot, and {@code **} any text. In a module's id, dots mean
   * nothing.
   */
  public Predicate<CodeType> matcher() {
    String own = kind == Kind.PACKAGE ? pattern.replaceFirst("\\.\\*+$|\\.\\.$", "") : pattern;
    Predicate<String> matches =
        own.contains("*")
            ? Pattern.compile(
                    Stream.of(own.split("\\*{2,}", -1))
                        .map(
                            part ->
                                Stream.of(part.split("\\*", -1))
                                    .map(Pattern::quote)
                                    .collect(
                                        Collectors.joining(kind == Kind.MODULE ? ".*" : "[^.]*")))
                        .collect(Collectors.joining(".*")))
                .asMatchPredicate()
            : own::equals;
    return type -> names(type).anyMatch(matches);
  }

  /** What to say when it matches none of these. */
  public String complaint(List<CodeType> types) {
    return "no "
        + English.word(kind)
        + " of the production code matches '"
        + pattern
        + "'"
        + SpellingSuggestions.hint(
            pattern, types.stream().flatMap(this::names).collect(Collectors.toSet()));
  }

  private Stream<String> names(CodeType type) {
    return switch (kind) {
      case MODULE -> Stream.of(type.module());
      case PACKAGE -> Stream.iterate(type.packageName(), name -> !name.isEmpty(), Ids::parent);
      case TYPE -> Stream.of(type.id(), type.name());
    };
  }
}
