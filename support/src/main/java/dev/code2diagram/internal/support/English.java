package dev.code2diagram.internal.support;

import java.util.List;
import java.util.Locale;

/** Numbers and lists in English, the same in every locale. */
public final class English {
  private static final List<String> ABBREVIATIONS = List.of("e.g", "i.e", " vs", " aka", "a.k.a");

  private English() {}

  /** "1 file", "1,200 files", "3 dependencies". */
  public static String count(long amount, String noun) {
    return number(amount) + " " + (amount == 1 ? noun : plural(noun));
  }

  /** A word that ends in "s" stays as it is. */
  public static String plural(String noun) {
    return noun.matches(".*[^aeiou]y")
        ? noun.substring(0, noun.length() - 1) + "ies"
        : noun.endsWith("s") ? noun : noun.matches(".*(x|ch|sh)") ? noun + "es" : noun + "s";
  }

  public static String number(long amount) {
    StringBuilder digits = new StringBuilder(Long.toString(amount));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** As {@link #list(List)}, with "or". */
  public static String either(List<String> items) {
    return list(items).replace(" and ", " or ");
  }

  /** As {@link #list(List)}, ending in "and 4 more" when there are more than {@code most}. */
  public static String list(List<String> items, int most) {
    return items.size() <= most
        ? list(items)
        : String.join(", ", items.subList(0, most))
            + " and "
            + number(items.size() - most)
            + " more";
  }

  /** An enum constant as users see it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** With a capital and a full stop. A first word such as {@code gRPC} stays as it is. */
  public static String sentence(String text) {
    String ended =
        text.matches("(?s).*[.!?。…]")
            ? text
            : text.replaceFirst("[\\s:;,]+$", "") + (text.matches("(?s).*\\p{IsHan}") ? "。" : ".");
    return ended.matches("(?s)\\p{Ll}+[ ,].*") ? capitalized(ended) : ended;
  }

  /** Such as "62%". */
  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  public static String firstSentence(String text) {
    for (int at = 0; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      if (c == '。'
          || ((c == '.' || c == '!' || c == '?')
              && text.charAt(at + 1) == ' '
              && ABBREVIATIONS.stream().noneMatch(text.substring(0, at)::endsWith))) {
        return text.substring(0, at + 1);
      }
    }
    return text;
  }
}
