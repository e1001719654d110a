package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds what the authors say of each setting: in a row, an item or a section of their documents
 * that starts with its key, or else in the comment above its definition or in a sample of the
 * environment.
 */
final class SettingDescriptions {
  private static final int LONGEST_TEXT = 240;
  private static final int FEWEST_WORDS = 3;
  private static final int MOST_COMMENT_LINES = 4;

  private static final Pattern SAMPLE_ENVIRONMENT =
      Pattern.compile("\\.?env[.-](example|sample|template|dist)|(example|sample)\\.env");

  /** Matches a key, then a remark in brackets or a value if any, and then the words on it. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "`?(?:--|-D|\\$)?([\\w.-]++)(?:=[^\\s`]*+)?`?(?: ?\\([^)]*+\\))?(?::| [-–—]) (.+)");

  /** Matches a line that gives a value or an example in place of an explanation. */
  private static final Pattern NO_EXPLANATION =
      Pattern.compile(
          "(?i)(values?|default|type|example|required|optional|see|todo)\\b[^:]{0,12}:.*|[^\\p{L}`].*|[\\w.-]+ ?=.*|[\\w.-]+:.*|`[^`]*`\\W*");

  private final Map<String, List<String>> keysByLetters;
  private final Map<String, DocumentQuote> byKey = new LinkedHashMap<>();

  private SettingDescriptions(List<Setting> settings) {
    keysByLetters = settings.stream().map(Setting::key).collect(Collectors.groupingBy(Words::key));
  }

  /** Returns at most one quote for each setting, with the setting's key as its topic. */
  static List<DocumentQuote> of(
      List<DocumentSection> sections, Repository repository, List<Setting> settings) {
    var found = new SettingDescriptions(settings);
    sections.forEach(found::read);
    Map<String, List<String>> linesByFile = new HashMap<>();
    for (Setting setting : settings) {
      for (Evidence place : setting.definedAt()) {
        found.readComment(
            setting.key(),
            place,
            linesByFile.computeIfAbsent(
                place.file(), file -> repository.text(file, null).orElse("").lines().toList()));
      }
    }
    for (String file : repository.filesIn("")) {
      if (SAMPLE_ENVIRONMENT.matcher(file).matches()) {
        found.readSample(file, repository.text(file, null).orElse("").lines().toList());
      }
    }
    return List.copyOf(found.byKey.values());
  }

  private void readSample(String file, List<String> lines) {
    for (int at = 0; at < lines.size(); at++) {
      for (String key : keysNamed(lines.get(at).replaceFirst("=.*", "").strip())) {
        readComment(key, new Evidence("", file, at + 1), lines);
      }
    }
  }

  private void read(DocumentSection section) {
    List<String> ofHeading = keysNamed(section.heading().replace("`", ""));
    for (DocumentSection.Block block : section.blocks()) {
      if (block.kind() == DocumentSection.Kind.CODE) {
        continue;
      }
      Matcher entry = ENTRY.matcher(block.plain());
      List<String> ofEntry = entry.matches() ? keysNamed(entry.group(1)) : List.of();
      ofEntry.forEach(key -> add(key, entry.group(2), section.file(), block.line()));
      if (ofEntry.isEmpty() && block.kind() == DocumentSection.Kind.PARAGRAPH) {
        ofHeading.forEach(key -> add(key, block.plain(), section.file(), block.line()));
      }
    }
  }

  /**
   * Returns the keys that a label stands for, such as {@code server.port} for {@code SERVER_PORT}.
   * Plain words may be the label of anything.
   */
  private List<String> keysNamed(String label) {
    List<String> keys = keysByLetters.getOrDefault(Words.key(label), List.of());
    if (label.matches("[\\w-]+[._][\\w.-]+")) {
      return keys;
    }
    return label.matches("[A-Z]+") && keys.contains(label) ? List.of(label) : List.of();
  }

  /**
   * A comment above several keys is their heading, so it counts only above a key that stands alone.
   */
  private void readComment(String key, Evidence place, List<String> lines) {
    int own = place.line() - 1;
    if (own < 1 || own >= lines.size()) {
      return;
    }
    String next = own + 1 < lines.size() ? lines.get(own + 1).strip() : "";
    int first = own;
    while (first > 0 && lines.get(first - 1).strip().startsWith("#")) {
      first--;
    }
    if ((next.isEmpty() || next.startsWith("#")) && own - first <= MOST_COMMENT_LINES) {
      String comment =
          lines.subList(first, own).stream()
              .map(line -> line.replaceFirst("^[\\s#]+", "").strip())
              .collect(Collectors.joining(" "));
      if (!comment.contains("=") && !SecretRedactor.mentionsSecret(key)) {
        add(key, SecretRedactor.redact(comment), place.file(), first + 1);
      }
    }
  }

  private void add(String key, String written, String file, int line) {
    String text = Sentences.opening(written.strip(), LONGEST_TEXT);
    if (text.split(" ", -1).length >= FEWEST_WORDS && !NO_EXPLANATION.matcher(text).matches()) {
      byKey.putIfAbsent(key, new DocumentQuote(key, English.sentence(text), file, line));
    }
  }
}
