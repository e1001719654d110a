package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pattern from the configuration file that selects types by their module, by their package or a
 * parent of it, or by their name.
 */
public record TypeSelector(Kind kind, String pattern, int line) {
  /**
   * What the pattern is matched against. If two selectors match a type, the one whose kind is
   * listed later here wins.
   */
  public enum Kind {
    MODULE,
    PACKAGE,
    TYPE
  }

  /**
   * Returns a predicate for the selected types. In the pattern, {@code *} matches any text without
   * a dot and {@code **} matches any text. In a module id, {@code *} matches dots too.
   */
  public Predicate<CodeType> matcher() {
    String glob = kind == Kind.PACKAGE ? pattern.replaceFirst("\\.\\*+$|\\.\\.$", "") : pattern;
    Predicate<String> matches =
        glob.contains("*") ? globToRegex(glob).asMatchPredicate() : glob::equals;
    return type -> names(type).anyMatch(matches);
  }

  private Pattern globToRegex(String glob) {
    String singleStar = kind == Kind.MODULE ? ".*" : "[^.]*";
    List<String> parts = new ArrayList<>();
    for (String part : glob.split("\\*{2,}", -1)) {
      parts.add(
          Stream.of(part.split("\\*", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(singleStar)));
    }
    return Pattern.compile(String.join(".*", parts));
  }

  /**
   * Returns the message for a selector that matches none of the given types, with a spelling
   * suggestion if there is one.
   */
  public String noMatchMessage(List<CodeType> types) {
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
      case PACKAGE ->
          Stream.iterate(type.packageName(), name -> !name.isEmpty(), Ids::parentPackage);
      case TYPE -> Stream.of(type.id(), type.name());
    };
  }
}
