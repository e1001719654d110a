package dev.code2diagram.internal.support;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Suggests the name that a user may have meant by a mistyped one. */
public final class SpellingSuggestions {
  /** A name within this edit distance is always close enough to suggest. */
  private static final int ALWAYS_CLOSE_DISTANCE = 2;

  /** A longer name may have one typing error in this many characters. */
  private static final int CHARACTERS_PER_ERROR = 3;

  private SpellingSuggestions() {}

  /**
   * Returns at most {@code limit} names, ordered by their edit distance from the written text and
   * then alphabetically. Case is ignored.
   */
  public static List<String> nearest(
      String written, Collection<String> names, UnaryOperator<String> compared, int limit) {
    return names.stream()
        .distinct()
        .map(name -> Map.entry(name, distance(written, compared.apply(name))))
        .sorted(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .limit(limit)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Returns a suffix for an error message, such as "; did you mean 'domains'?", or an empty string
   * if no name is close enough.
   */
  public static String hint(String written, Collection<String> names) {
    int maxDistance = Math.max(ALWAYS_CLOSE_DISTANCE, written.length() / CHARACTERS_PER_ERROR);
    return nearest(written, names, name -> name, 1).stream()
        .filter(name -> distance(written, name) <= maxDistance)
        .map(name -> "; did you mean '" + name + "'?")
        .findFirst()
        .orElse("");
  }

  /** Returns the Levenshtein distance between two strings, ignoring case. */
  public static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int substituted = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
