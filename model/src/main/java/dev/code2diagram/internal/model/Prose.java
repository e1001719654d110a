package dev.code2diagram.internal.model;

import java.util.List;
import java.util.Locale;

/** Numbers and lists in English, the same in every locale. */
public final class Prose {
  private Prose() {}

  /** "1 file", "1,200 files", "3 dependencies". */
  public static String count(long amount, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return number(amount) + " " + (amount == 1 ? noun : plural);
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
}
