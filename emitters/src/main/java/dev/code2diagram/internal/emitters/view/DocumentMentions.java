package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.RepositoryContent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts how often a repository's documents use a word or a name. The README counts most. */
final class DocumentMentions {
  private static final int MOST_DOCUMENTS = 80;
  private static final int MOST_CHARACTERS = 60_000;
  private static final double README_WEIGHT = 4;

  /** The text with which a README opens says what the project is for. */
  private static final int OPENING_CHARACTERS = 3_000;

  private static final double OPENING_WEIGHT = 2;
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{2,60}+");
  private static final Pattern MARKUP =
      Pattern.compile("https?://[^\\s)]++|<[^<>\\n]{1,300}+>|]\\([^)\\n]{0,300}+\\)");

  private final Map<String, Double> stems = new HashMap<>();
  private final Map<String, Double> names = new HashMap<>();
  private final Set<String> describingStems;

  DocumentMentions(RepositoryContent content, String description) {
    count(description, README_WEIGHT * OPENING_WEIGHT);
    describingStems = Set.copyOf(stems.keySet());
    List<String> paths = content.documents();
    for (String path : paths.subList(0, Math.min(paths.size(), MOST_DOCUMENTS))) {
      String whole = content.document(path).orElse("");
      String text = MARKUP.matcher(start(whole, MOST_CHARACTERS)).replaceAll(" ");
      boolean isReadme = path.matches("(?i)readme\\.\\w+");
      count(text, isReadme ? README_WEIGHT : 1);
      if (isReadme) {
        count(start(text, OPENING_CHARACTERS), README_WEIGHT * OPENING_WEIGHT);
      }
    }
  }

  /** Returns how much the documents speak of a word, given as its stem; 0 if they never do. */
  double ofStem(String stem) {
    return StrictMath.log1p(stems.getOrDefault(stem, 0.0));
  }

  /** Tells whether the project's description of itself has a word, given as its stem. */
  boolean isInDescription(String stem) {
    return describingStems.contains(stem);
  }

  /** Returns how much the documents use a name as code: called, or in a form that no word has. */
  double ofName(String name) {
    return StrictMath.log1p(names.getOrDefault(name, 0.0));
  }

  private void count(String text, double weight) {
    Map<String, Integer> ownStems = new HashMap<>();
    Map<String, Integer> ownNames = new HashMap<>();
    for (Matcher name = NAME.matcher(text); name.find(); ) {
      List<String> parts = NamePhrases.stems(name.group());
      parts.forEach(stem -> ownStems.merge(stem, 1, Integer::sum));
      if (parts.size() > 1 || text.startsWith("(", name.end())) {
        ownNames.merge(name.group(), 1, Integer::sum);
      }
    }
    // One long reference page must not outweigh what many pages speak of.
    ownStems.forEach((stem, count) -> stems.merge(stem, weight * Math.sqrt(count), Double::sum));
    ownNames.forEach((name, count) -> names.merge(name, weight * Math.sqrt(count), Double::sum));
  }

  private static String start(String text, int length) {
    return text.substring(0, Math.min(text.length(), length));
  }
}
