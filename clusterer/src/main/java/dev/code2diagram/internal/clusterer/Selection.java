package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which items the user's selectors claim. The most specific selector wins, and of equals the first.
 */
final class Selection {
  /** For each item, the id of the domain that it is pinned to; null when it is free. */
  final @Nullable String[] pinned;

  final List<Diagnostic> warnings = new ArrayList<>();

  Selection(List<Pin> pins, List<Item> items) {
    pinned = new String[items.size()];
    int[] firmness = new int[items.size()];
    for (Pin pin : pins) {
      for (Pin.Selector selector : pin.members()) {
        List<Item> claimed = items.stream().filter(matcher(selector)).toList();
        int own = firmness(selector);
        for (Item item : claimed) {
          if (own > firmness[item.index()]) {
            firmness[item.index()] = own;
            pinned[item.index()] = pin.id();
          }
        }
        if (claimed.isEmpty()) {
          warnings.add(
              Diagnostic.warning(
                  pin.file(),
                  selector.line(),
                  "no "
                      + Prose.word(selector.kind())
                      + " of the production code matches '"
                      + selector.pattern()
                      + "'"
                      + Suggestions.hint(
                          selector.pattern(),
                          items.stream()
                              .flatMap(item -> names(selector.kind(), item.type()))
                              .collect(Collectors.toSet()))));
        }
      }
    }
  }

  private static int firmness(Pin.Selector selector) {
    String literal = selector.pattern().replace("*", "");
    int kind =
        switch (selector.kind()) {
          case MODULE -> 1;
          case PACKAGE -> 2;
          // All types of one package are a package; a name or a part of one says more.
          case TYPE ->
              selector.pattern().endsWith(".*") ? 2 : literal.equals(selector.pattern()) ? 4 : 3;
        };
    return (kind << 20) + literal.length();
  }

  private static Predicate<Item> matcher(Pin.Selector selector) {
    String pattern =
        selector.kind() == Pin.Kind.PACKAGE
            ? selector.pattern().replaceFirst("\\.\\*+$|\\.\\.$", "")
            : selector.pattern();
    Predicate<String> matches =
        pattern.contains("*")
            ? Pattern.compile(
                    Stream.of(pattern.split("\\*+", -1))
                        .map(Pattern::quote)
                        .collect(
                            Collectors.joining(
                                selector.kind() == Pin.Kind.MODULE ? ".*" : "[^.]*")))
                .asMatchPredicate()
            : pattern::equals;
    return item -> names(selector.kind(), item.type()).anyMatch(matches);
  }

  private static Stream<String> names(Pin.Kind kind, CodeType type) {
    return switch (kind) {
      case MODULE -> Stream.of(type.module());
      case PACKAGE -> Stream.iterate(type.packageName(), name -> !name.isEmpty(), Ids::parent);
      case TYPE -> Stream.of(type.id(), type.name());
    };
  }
}
