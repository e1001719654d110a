package dev.code2diagram.internal.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns lower-case package and module names into readable words, such as "Rate Limiter" for {@code
 * ratelimiter}. It learns the word breaks and capitals from class names, module titles and READMEs.
 */
public final class CapitalisationRestorer {
  private static final int MAX_WORDS_IN_NAME = 3;
  private static final int SHORT_WORD = 3;
  private static final int LONG_WORD = 12;
  private static final int MIN_OCCURRENCES_OF_EXPANSION = 3;

  /** A shorter word that ends in "s" is not assumed to be a plural. */
  private static final int MIN_PLURAL_LENGTH = 6;

  /** An expansion must occur this many times as often as its abbreviation. */
  private static final int EXPANSION_MAJORITY = 2;

  private static final Pattern SERVICE_SUFFIX = Pattern.compile("(?!web|micro)([a-z]{2,})service");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Map<String, Map<List<String>, Integer>> spellingsByLowerCase = new HashMap<>();

  /** The pairs of words that several names contain, with how many do, by their first word. */
  private final Map<String, List<Map.Entry<List<String>, Integer>>> commonPairs = new HashMap<>();

  private final List<String> project;

  /**
   * For each short word, two votes for each time that the documentation writes it in capitals, less
   * one for each other time.
   */
  private final Map<String, Integer> votesForCapitals = new HashMap<>();

  /**
   * Learns how the authors write their words.
   *
   * @param names class names and titles, which show where words break
   * @param prose sentences from the documentation, which show what is an acronym
   */
  public CapitalisationRestorer(List<String> names, List<String> prose, String project) {
    this.project = Words.lowerCase(project);
    for (String sentence : prose) {
      for (String word : sentence.split(" ", -1)) {
        if (word.length() > 1 && word.length() <= SHORT_WORD + 1) {
          String lowerCase = word.toLowerCase(Locale.ROOT);
          votesForCapitals.merge(
              lowerCase, word.equals(word.toUpperCase(Locale.ROOT)) ? 2 : -1, Integer::sum);
        }
      }
    }
    for (String name : names) {
      List<String> words = Words.of(DIGITS.matcher(name).replaceAll(" "));
      for (int from = 0; from < words.size(); from++) {
        for (int to = from + 1; to <= Math.min(words.size(), from + MAX_WORDS_IN_NAME); to++) {
          List<String> phrase = words.subList(from, to);
          spellingsByLowerCase
              .computeIfAbsent(
                  String.join("", phrase).toLowerCase(Locale.ROOT), key -> new LinkedHashMap<>())
              .merge(phrase, 1, Integer::sum);
        }
      }
    }
    for (Map<List<String>, Integer> spellings : spellingsByLowerCase.values()) {
      for (Map.Entry<List<String>, Integer> phrase : spellings.entrySet()) {
        if (phrase.getKey().size() == 2 && phrase.getValue() >= MIN_OCCURRENCES_OF_EXPANSION) {
          commonPairs
              .computeIfAbsent(
                  phrase.getKey().get(0).toLowerCase(Locale.ROOT), key -> new ArrayList<>())
              .add(phrase);
        }
      }
    }
  }

  /**
   * Returns the word as people would write it: "Rate Limiter" for {@code ratelimiter}, "WebSocket"
   * for {@code websocket} and "DNS" for {@code dns}.
   */
  public String of(String word) {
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
        && word.length() >= MIN_PLURAL_LENGTH) {
      return of(word.substring(0, word.length() - 1)) + "s";
    }
    Matcher service = SERVICE_SUFFIX.matcher(word);
    if (service.matches()) {
      return of(service.group(1)) + " Service";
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
            .map(part -> joined ? English.capitalized(part) : capitaliseWord(part))
            .collect(Collectors.joining(joined ? "" : " "));
  }

  private String capitaliseWord(String word) {
    String letters = word.toLowerCase(Locale.ROOT).replaceFirst("\\d+$", "");
    boolean acronym =
        CommonWords.ACRONYMS.contains(letters)
            || votesForCapitals.getOrDefault(letters, 0) > 2
            || letters.matches("[b-df-hj-np-tv-xz]{2,5}");
    return acronym ? word.toUpperCase(Locale.ROOT) : English.capitalized(word);
  }

  /**
   * Expands an abbreviation, such as {@code filemgr} to "File Manager", if several names in the
   * repository contain those two words in a row.
   */
  private Optional<String> expansion(String word) {
    int asWritten =
        spellingsByLowerCase.getOrDefault(word, Map.of()).values().stream()
            .mapToInt(Integer::intValue)
            .sum();
    return IntStream.range(SHORT_WORD, word.length())
        .boxed()
        .flatMap(
            split ->
                commonPairs.getOrDefault(word.substring(0, split), List.of()).stream()
                    .filter(
                        phrase ->
                            abbreviates(
                                word.substring(split),
                                phrase.getKey().get(1).toLowerCase(Locale.ROOT))))
        .filter(phrase -> phrase.getValue() >= EXPANSION_MAJORITY * asWritten)
        .sorted(
            Map.Entry.<List<String>, Integer>comparingByValue()
                .reversed()
                .thenComparing(phrase -> phrase.getKey().toString()))
        .findFirst()
        .map(
            phrase ->
                capitaliseWord(phrase.getKey().get(0))
                    + " "
                    + capitaliseWord(phrase.getKey().get(1)));
  }

  /**
   * Splits a compound, such as {@code caddyhttp} into "Caddy HTTP", if both halves are known words
   * and the whole is not.
   */
  private Optional<String> compound(String word) {
    return IntStream.range(SHORT_WORD, word.length() - 1)
        .filter(at -> !isWord(word) && isWord(word.substring(0, at)) && isWord(word.substring(at)))
        // Many short words, such as "database", only happen to consist of two other words.
        .filter(
            at ->
                word.length() >= LONG_WORD
                    || isAcronymOrProjectName(word.substring(0, at))
                    || isAcronymOrProjectName(word.substring(at)))
        .mapToObj(
            at -> capitaliseWord(word.substring(0, at)) + " " + capitaliseWord(word.substring(at)))
        .findFirst();
  }

  private boolean isAcronymOrProjectName(String word) {
    return CommonWords.ACRONYMS.contains(word)
        || word.matches("tls|ssl|http")
        || project.contains(word);
  }

  private boolean isWord(String word) {
    return isAcronymOrProjectName(word)
        || word.equals("web")
        || CommonWords.UTILITIES.contains(word)
        || (word.length() > SHORT_WORD
            && (spellingsByLowerCase.containsKey(word)
                || spellingsByLowerCase.containsKey(CommonWords.singular(word))));
  }

  /**
   * Returns whether the letters abbreviate the word, either as its beginning ("repo") or as its
   * consonants ("mgr").
   */
  private static boolean abbreviates(String letters, String word) {
    return letters.length() >= SHORT_WORD
        && letters.length() < word.length() - 1
        && (word.startsWith(letters)
            || (letters.matches("[b-df-hj-np-tv-z]+")
                && word.matches(String.join(".*", letters.split("", 0)) + ".*")));
  }
}
