package dev.code2diagram.internal.support;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Splits identifiers, module names and paths into words. */
public final class Words {
  private Words() {}

  /** {@code HTTPServer2Config} is HTTP, Server2, Config; {@code codec-http} is codec, http. */
  public static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean separator = at == name.length() || isSeparator(name.charAt(at));
      if (separator || (at > start && startsHump(name, at))) {
        if (at > start) {
          words.add(name.substring(start, at));
        }
        start = separator ? at + 1 : at;
      }
    }
    return words;
  }

  public static List<String> lowerCase(String name) {
    return of(name).stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  /** Whether a new camel-case word starts at this index, which must be above 0. */
  public static boolean startsHump(String name, int at) {
    return Character.isUpperCase(name.charAt(at))
        && (!Character.isUpperCase(name.charAt(at - 1))
            || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1))));
  }

  /** The segments of a dotted name; none for the empty name. */
  public static List<String> segments(String dotted) {
    return dotted.isEmpty() ? List.of() : List.of(dotted.split("\\.", -1));
  }

  /** The longest prefix that at least {@code share} of the lists start with. Share exceeds 0.5. */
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

  /** The list without as much of the prefix as it starts with. */
  public static List<String> after(List<String> prefix, List<String> list) {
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
   * Lower-case ASCII words joined by hyphens, safe as a file name; empty when the name has none.
   */
  public static String slug(String name) {
    return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "-")
        .replaceAll("^(.{60}).*", "$1")
        .replaceAll("^-|-$", "");
  }

  /** The name, with a number if it is taken already. It is taken afterwards. */
  public static String unique(String name, Set<String> taken) {
    String free = name;
    for (int copy = 2; !taken.add(free); copy++) {
      free = name + "-" + copy;
    }
    return free;
  }

  /** The same for {@code Rate Limiter}, {@code rate-limiter} and {@code ratelimiter}. */
  public static String key(String name) {
    return String.join("", lowerCase(name));
  }

  /** A path as a URL may hold it, with all but plain characters and slashes escaped. */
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
