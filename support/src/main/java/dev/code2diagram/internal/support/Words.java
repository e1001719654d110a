package dev.code2diagram.internal.support;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Splits identifiers, module names and paths into words. */
public final class Words {
  private Words() {}

  /**
   * Splits a name into words. {@code HTTPServer2Config} gives HTTP, Server2 and Config, and {@code
   * codec-http} gives codec and http.
   */
  public static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean separator = at == name.length() || isSeparator(name.charAt(at));
      if (separator || (at > start && startsCamelCaseWord(name, at))) {
        if (at > start) {
          words.add(name.substring(start, at));
        }
        start = separator ? at + 1 : at;
      }
    }
    return words;
  }

  public static List<String> lowerCase(String name) {
    List<String> words = of(name);
    words.replaceAll(word -> word.toLowerCase(Locale.ROOT));
    return Collections.unmodifiableList(words);
  }

  /** Returns whether a new camel-case word starts at this index, which must be greater than 0. */
  public static boolean startsCamelCaseWord(String name, int at) {
    return Character.isUpperCase(name.charAt(at))
        && (!Character.isUpperCase(name.charAt(at - 1))
            || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1))));
  }

  /** Splits a name at its dots. An empty name has no segments. */
  public static List<String> segments(String dotted) {
    if (dotted.indexOf('.') < 0) {
      return dotted.isEmpty() ? List.of() : List.of(dotted);
    }
    return List.of(dotted.split("\\.", -1));
  }

  /**
   * Returns the longest prefix that at least the fraction {@code share} of the lists start with.
   * The fraction must be greater than 0.5.
   */
  public static List<String> sharedPrefix(Collection<List<String>> lists, double share) {
    List<String> prefix = new ArrayList<>();
    Collection<List<String>> matching = lists;
    while (!matching.isEmpty()) {
      Map<String, List<List<String>>> byNext = new HashMap<>();
      for (List<String> list : matching) {
        if (list.size() > prefix.size()) {
          byNext.computeIfAbsent(list.get(prefix.size()), word -> new ArrayList<>()).add(list);
        }
      }
      matching = List.of();
      for (var next : byNext.entrySet()) {
        if (next.getValue().size() >= share * lists.size()) {
          prefix.add(next.getKey());
          matching = next.getValue();
        }
      }
    }
    return prefix;
  }

  /** Returns the list without the leading elements that it has in common with the prefix. */
  public static List<String> withoutPrefix(List<String> prefix, List<String> list) {
    int shared = 0;
    while (shared < prefix.size()
        && shared < list.size()
        && prefix.get(shared).equals(list.get(shared))) {
      shared++;
    }
    return list.subList(shared, list.size());
  }

  private static boolean isSeparator(char c) {
    return !Character.isLetterOrDigit(c) && !Character.isSurrogate(c);
  }

  /**
   * Returns the name as lower-case ASCII words joined by hyphens, which is safe as a file name. The
   * result is empty if the name has no such words.
   */
  public static String slug(String name) {
    return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "-")
        .replaceAll("^(.{60}).*", "$1")
        .replaceAll("^-|-$", "");
  }

  /**
   * Returns the name, with a number appended if {@code taken} already contains it, and adds the
   * result to {@code taken}.
   */
  public static String unique(String name, Set<String> taken) {
    String free = name;
    for (int copy = 2; !taken.add(free); copy++) {
      free = name + "-" + copy;
    }
    return free;
  }

  /**
   * Returns a key for comparing names regardless of case and separators, so that {@code Rate
   * Limiter}, {@code rate-limiter} and {@code ratelimiter} are equal.
   */
  public static String key(String name) {
    return String.join("", lowerCase(name));
  }

  /**
   * Percent-encodes a path for use in a URL. Letters, digits, slashes, dots, underscores and
   * hyphens are kept.
   */
  public static String urlPath(String path) {
    var escaped = new StringBuilder();
    for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "/._-".indexOf(b) >= 0);
      escaped.append(
          plain ? String.valueOf((char) b) : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return escaped.toString();
  }
}
