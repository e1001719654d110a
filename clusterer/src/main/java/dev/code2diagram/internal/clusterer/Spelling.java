package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Restores what lower-case package and module names lose, from the casing of class names. */
final class Spelling {
  private static final int MOST_WORDS = 3;
  private static final int SHORT_WORD = 3;
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Map<String, Map<List<String>, Integer>> spellingsByLowerCase = new HashMap<>();

  Spelling(List<CodeType> types) {
    for (CodeType type : types) {
      List<String> words = Words.of(DIGITS.matcher(type.name()).replaceAll(" "));
      for (int from = 0; from < words.size(); from++) {
        for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS); to++) {
          List<String> run = words.subList(from, to);
          spellingsByLowerCase
              .computeIfAbsent(
                  String.join("", run).toLowerCase(Locale.ROOT), key -> new LinkedHashMap<>())
              .merge(run, 1, Integer::sum);
        }
      }
    }
  }

  /** {@code ratelimiter} is Rate Limiter, {@code websocket} WebSocket, {@code dns} DNS. */
  String of(String word) {
    if (word.endsWith("s")
        && !spellingsByLowerCase.containsKey(word)
        && spellingsByLowerCase.containsKey(word.substring(0, word.length() - 1))
        && !Vocabulary.ACRONYMS.contains(word)
        && word.length() > 5) {
      return of(word.substring(0, word.length() - 1)) + "s";
    }
    List<String> parts =
        spellingsByLowerCase.getOrDefault(word, Map.of()).entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Words.of(word));
    boolean joined =
        parts.size() > 1 && parts.stream().anyMatch(part -> part.length() <= SHORT_WORD);
    return parts.isEmpty()
        ? word
        : parts.stream()
            .map(part -> joined ? capitalized(part) : single(part))
            .collect(Collectors.joining(joined ? "" : " "));
  }

  static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String single(String word) {
    String letters = word.toLowerCase(Locale.ROOT).replaceFirst("\\d+$", "");
    boolean acronym =
        Vocabulary.ACRONYMS.contains(letters) || letters.matches("[b-df-hj-np-tv-xz]{2,5}");
    return acronym ? word.toUpperCase(Locale.ROOT) : capitalized(word);
  }
}
