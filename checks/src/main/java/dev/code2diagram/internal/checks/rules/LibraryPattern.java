package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A library as the code imports it, such as {@code com.stripe} or {@code @aws-sdk/*}, with its line
 * in the configuration file. It covers everything below that name.
 */
public record LibraryPattern(String name, int line) {
  /** The most typing errors that a name may have and still be taken for a mistyped library. */
  private static final int MAX_TYPING_ERRORS = 2;

  /**
   * Returns a predicate for imported names. In the pattern, {@code *} matches any text within one
   * part of a name, and {@code **} matches any text.
   */
  Predicate<String> matcher() {
    String glob = normalized(name).replaceFirst("[./]\\*+$|/$", "");
    String regex =
        Pattern.quote(glob).replaceAll("\\*{2,}", "\\\\E.{0,}\\\\Q").replace("*", "\\E[^./]*\\Q");
    Predicate<String> matches = Pattern.compile(regex + "([./].*)?").asMatchPredicate();
    return imported -> matches.test(normalized(imported));
  }

  /**
   * Returns the imported library that was probably meant, if this pattern matches no import. That
   * is one whose name ends with the pattern, or differs from it only by a slip.
   */
  Optional<String> probablyMeant(Collection<String> imported) {
    if (imported.stream().anyMatch(matcher())) {
      return Optional.empty();
    }
    Set<String> prefixes = new TreeSet<>();
    for (String full : imported) {
      Pattern.compile("[./]|::|$")
          .matcher(full)
          .results()
          .forEach(end -> prefixes.add(full.substring(0, end.start())));
    }
    int allowed = Math.min(MAX_TYPING_ERRORS, name.length() / 5);
    return prefixes.stream()
        .filter(
            prefix ->
                prefix.endsWith("." + name)
                    || prefix.endsWith("/" + name)
                    || SpellingSuggestions.distance(name, prefix) <= allowed)
        .min(Comparator.comparingInt(String::length));
  }

  /**
   * Rust imports the crate {@code a-b} as {@code a_b}, and Node's {@code node:fs} is {@code fs}.
   */
  private static String normalized(String name) {
    return (name.startsWith("node:") ? name.substring("node:".length()) : name)
        .replace("::", ".")
        .replace('-', '_');
  }
}
