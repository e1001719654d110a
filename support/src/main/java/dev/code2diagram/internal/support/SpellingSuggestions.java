package dev.code2diagram.internal.support;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What someone who mistyped a name may have meant. */
public final class SpellingSuggestions {
  private SpellingSuggestions() {}

  /** The nearest first, whatever the case; ties go by name. */
  public static List<String> nearest(
      String written, Collection<String> names, UnaryOperator<String> compared, int most) {
    return names.stream()
        .distinct()
        .map(name -> Map.entry(name, distance(written, compared.apply(name))))
        .sorted(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Such as "; did you mean 'domains'?"; empty when nothing is near. */
  public static String hint(String written, Collection<String> names) {
    return nearest(written, names, name -> name, 1).stream()
        .filter(name -> distance(written, name) <= Math.max(2, written.length() / 3))
        .map(name -> "; did you mean '" + name + "'?")
        .findFirst()
        .orElse("");
  }

  /** Levenshtein's. */
  private static int distance(String first, String second) {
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
