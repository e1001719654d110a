package dev.code2diagram.internal.support;

import java.util.List;
import java.util.Locale;

/** Formats numbers, lists and sentences in English, regardless of the default locale. */
public final class English {
  private static final List<String> ABBREVIATIONS = List.of("e.g", "i.e", " vs", " aka", "a.k.a");

  private English() {}

  /**
   * Returns an amount with its noun in the right form, such as "1 file", "1,200 files" or "3
   * dependencies".
   */
  public static String count(long amount, String noun) {
    return number(amount) + " " + (amount == 1 ? noun : plural(noun));
  }

  /** Returns the plural of a noun. A noun that already ends in "s" is returned unchanged. */
  public static String plural(String noun) {
    if (noun.matches(".*[^aeiou]y")) {
      return noun.substring(0, noun.length() - 1) + "ies";
    }
    if (noun.endsWith("s")) {
      return noun;
    }
    return noun.matches(".*(x|ch|sh)") ? noun + "es" : noun + "s";
  }

  public static String number(long amount) {
    StringBuilder digits = new StringBuilder(Long.toString(amount));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Joins items into a phrase such as "a", "a and b" or "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Joins items into a phrase such as "a, b or c". */
  public static String listWithOr(List<String> items) {
    return list(items).replace(" and ", " or ");
  }

  /**
   * Joins at most {@code limit} items into a phrase, and counts the rest, as in "a, b and 4 more".
   */
  public static String list(List<String> items, int limit) {
    return items.size() <= limit
        ? list(items)
        : String.join(", ", items.subList(0, limit))
            + " and "
            + number(items.size() - limit)
            + " more";
  }

  /**
   * Returns the name of an enum constant as users see it: in lower case, with hyphens for
   * underscores.
   */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /**
   * Returns the text as a sentence, with a capital letter and a full stop. A mixed-case first word
   * such as {@code gRPC} is not capitalized.
   */
  public static String sentence(String text) {
    String ended =
        text.matches("(?s).*[.!?。…]")
            ? text
            : text.replaceFirst("[\\s:;,]+$", "") + (text.matches("(?s).*\\p{IsHan}") ? "。" : ".");
    return ended.matches("(?s)\\p{Ll}+[ ,].*") ? capitalized(ended) : ended;
  }

  /** Formats a fraction as a rounded percentage, such as "62%" for 0.62. */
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
