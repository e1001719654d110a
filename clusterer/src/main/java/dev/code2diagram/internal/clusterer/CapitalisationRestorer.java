package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Restores what lower-case package and module names lose, from class names, module titles and
 * READMEs.
 */
final class CapitalisationRestorer {
  private static final int MOST_WORDS = 3;
  private static final int SHORT_WORD = 3;
  private static final int LONG_WORD = 12;
  private static final int FEWEST_WITNESSES = 3;
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Map<String, Map<List<String>, Integer>> spellingsByLowerCase = new HashMap<>();

  private final List<String> project;

  CapitalisationRestorer(List<String> names, String project) {
    this.project = Words.lowerCase(project);
    for (String name : names) {
      List<String> words = Words.of(DIGITS.matcher(name).replaceAll(" "));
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
    if (CommonWords.BRANDS.containsKey(word)) {
      return CommonWords.BRANDS.get(word);
    }
    List<String> written = Words.of(word);
    if (written.size() > 1 && word.matches("[a-z0-9_-]+")) {
      return written.stream().map(this::of).collect(Collectors.joining(" "));
    }
    if (word.endsWith("s")
        && !spellingsByLowerCase.containsKey(word)
        && spellingsByLowerCase.containsKey(word.substring(0, word.length() - 1))
        && !CommonWords.ACRONYMS.contains(word)
        && word.length() > 5) {
      return of(word.substring(0, word.length() - 1)) + "s";
    }
    Optional<String> expansion = expansion(word).or(() -> compound(word));
    if (expansion.isPresent()) {
      return expansion.get();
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
            .map(part -> joined ? English.capitalized(part) : single(part))
            .collect(Collectors.joining(joined ? "" : " "));
  }

  private static String single(String word) {
    String letters = word.toLowerCase(Locale.ROOT).replaceFirst("\\d+$", "");
    boolean acronym =
        CommonWords.ACRONYMS.contains(letters) || letters.matches("[b-df-hj-np-tv-xz]{2,5}");
    return acronym ? word.toUpperCase(Locale.ROOT) : English.capitalized(word);
  }

  /** {@code filemgr} is File Manager, when several names have those words one after the other. */
  private Optional<String> expansion(String word) {
    int asWritten =
        spellingsByLowerCase.getOrDefault(word, Map.of()).values().stream()
            .mapToInt(Integer::intValue)
            .sum();
    return spellingsByLowerCase.values().stream()
        .flatMap(spellings -> spellings.entrySet().stream())
        .filter(
            run ->
                run.getKey().size() == 2
                    && run.getValue() >= Math.max(FEWEST_WITNESSES, 2 * asWritten))
        .filter(
            run -> {
              String first = run.getKey().get(0).toLowerCase(Locale.ROOT);
              return first.length() > 2
                  && word.startsWith(first)
                  && abbreviates(
                      word.substring(first.length()), run.getKey().get(1).toLowerCase(Locale.ROOT));
            })
        .sorted(
            Map.Entry.<List<String>, Integer>comparingByValue()
                .reversed()
                .thenComparing(run -> run.getKey().toString()))
        .findFirst()
        .map(run -> single(run.getKey().get(0)) + " " + single(run.getKey().get(1)));
  }

  /** {@code caddyhttp} is Caddy HTTP, when no name has the whole and both halves are words here. */
  private Optional<String> compound(String word) {
    return IntStream.range(SHORT_WORD, word.length() - 1)
        .filter(at -> !isWord(word) && isWord(word.substring(0, at)) && isWord(word.substring(at)))
        // Many a short word, such as "database", is made of two others.
        .filter(
            at ->
                word.length() >= LONG_WORD
                    || isName(word.substring(0, at))
                    || isName(word.substring(at)))
        .mapToObj(at -> single(word.substring(0, at)) + " " + single(word.substring(at)))
        .findFirst();
  }

  private boolean isName(String word) {
    return CommonWords.ACRONYMS.contains(word)
        || word.matches("tls|ssl|http")
        || project.contains(word);
  }

  private boolean isWord(String word) {
    return isName(word)
        || word.equals("web")
        || CommonWords.UTILITIES.contains(word)
        || (word.length() > SHORT_WORD
            && (spellingsByLowerCase.containsKey(word)
                || spellingsByLowerCase.containsKey(CommonWords.singular(word))));
  }

  /** By its beginning, as in "repo", or by its consonants, as in "mgr". */
  private static boolean abbreviates(String letters, String word) {
    return letters.length() >= SHORT_WORD
        && letters.length() < word.length() - 1
        && (word.startsWith(letters)
            || (letters.matches("[b-df-hj-np-tv-z]+")
                && word.matches(String.join(".*", letters.split("", 0)) + ".*")));
  }
}
