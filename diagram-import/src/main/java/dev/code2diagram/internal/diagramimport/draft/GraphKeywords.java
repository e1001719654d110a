package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.SpellingSuggestions;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses the keywords for diagram kinds, shapes, lines and the like that graph JSON and the Java
 * API use. An unknown keyword causes an error that says where it was written.
 */
public final class GraphKeywords {
  private static final Pattern ROW =
      Pattern.compile(
          "(?s)(?:([-+#~])\\s*|((?:PK|FK|UK)(?:, ?(?:PK|FK|UK))*)\\s+)?([^(:]+?)\\s*(?:\\((.*)\\))?\\s*(?::\\s*(.*))?");
  private static final Map<String, Diagram.Kind> KINDS =
      table(
          Diagram.Kind.class,
          "graph=graph flowchart=graph sequence=sequence class=classes entity=entities state=states swimlane=swimlane mindmap=mind_map",
          "classes=classes entities=entities er=entities states=states mind-map=mind_map data-flow=graph");
  private static final Map<String, Diagram.FlowDirection> WAYS =
      table(
          Diagram.FlowDirection.class,
          "down right up left auto",
          "tb=down td=down lr=right bt=up rl=left");
  private static final Map<String, Box.Style> SHAPES =
      table(
          Box.Style.class,
          "box=tinted pill=terminal ellipse diamond hexagon=decision cylinder=store parallelogram trapezoid note text dot class dashed=folded",
          "rectangle=tinted rect=tinted rounded=tinted square=tinted stadium=terminal circle=ellipse oval=ellipse decision=diamond rhombus=diamond database=store start=dot end=dot");
  private static final Map<String, Arrow.Line> LINES =
      table(Arrow.Line.class, "solid dashed dotted thick=solid", "");
  private static final Map<String, Arrow.Head> HEADS =
      table(
          Arrow.Head.class,
          "none arrow=solid open triangle=hollow diamond hollow-diamond dot cross one=bar many=crow",
          "solid hollow bar crow circle=dot");
  private static final Map<String, Arrow.Kind> RELATIONS =
      table(
          Arrow.Kind.class,
          "extends implements composition=composes aggregation=aggregates association=holds uses one-to-one one-to-many many-to-one many-to-many call reply async=signal error",
          "return=reply");

  /** A row of this many characters or more is kept as plain text instead of being parsed. */
  private static final int ROW_LENGTH_LIMIT = 1000;

  private GraphKeywords() {}

  public static Diagram.Kind kind(String word, String where) {
    return pick(KINDS, word, where);
  }

  public static Diagram.FlowDirection way(String word, String where) {
    return pick(WAYS, word, where);
  }

  public static Box.Style shape(String word, String where) {
    return pick(SHAPES, word, where);
  }

  static Arrow.Line line(String word, String where) {
    return pick(LINES, word, where);
  }

  public static Arrow.Head head(String word, String where) {
    return pick(HEADS, word, where);
  }

  public static Arrow.Kind relation(String word, String where) {
    return pick(RELATIONS, word, where);
  }

  /**
   * Parses a colour, and returns {@code grey}, the name of an accent colour, or {@code #rrggbb}.
   */
  public static String colour(String word, String where) {
    return NamedColours.parse(word)
        .orElseThrow(
            () ->
                unknown(
                    word,
                    Stream.concat(NamedColours.NAMES.stream(), Stream.of("#rrggbb")).toList(),
                    where));
  }

  /**
   * Returns the enum constant that generated files store under the given word, or null if there is
   * none.
   */
  public static <E extends Enum<E>> @Nullable E storedConstant(Class<E> type, String word) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> English.word(constant).equals(word))
        .findFirst()
        .orElse(null);
  }

  /**
   * Parses a row of a class or table box, such as {@code + total(tax): Money} or {@code PK id:
   * bigint}.
   */
  public static Box.Row row(String text) {
    Matcher parts = ROW.matcher(text.strip());
    return text.length() < ROW_LENGTH_LIMIT && parts.matches()
        ? new Box.Row(
            Objects.requireNonNullElse(
                parts.group(1), Objects.requireNonNullElse(parts.group(2), "")),
            parts.group(3),
            parts.group(4),
            Objects.requireNonNullElse(parts.group(5), ""))
        : new Box.Row("", text.strip(), null, "");
  }

  /**
   * Returns a link with the characters escaped that could break out of it in an output file, or an
   * empty string if its scheme could run a script.
   */
  static String link(String address) {
    String plain =
        Pattern.compile("[\\p{Cc} \"<>`\\\\]")
            .matcher(address.strip())
            .replaceAll(found -> Words.urlPath(found.group()));
    return plain.matches("(?is)(https?|mailto|obsidian):.*|[^:/?#]*+([/?#].*)?") ? plain : "";
  }

  static InputException unknown(String word, Collection<String> choices, String where) {
    String hint = SpellingSuggestions.hint(word, choices);
    return DiagramDraft.inputError(
        where,
        "'"
            + word
            + "' is not known"
            + (hint.isEmpty() ? "; use one of " + String.join(", ", choices) : hint));
  }

  private static <T> T pick(Map<String, T> table, String word, String where) {
    String key = word.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    T found = table.getOrDefault(key, table.get("*" + key));
    if (found == null) {
      throw unknown(
          word, table.keySet().stream().filter(known -> !known.startsWith("*")).toList(), where);
    }
    return found;
  }

  /**
   * Builds a keyword table from entries of the form {@code keyword=constant}, or just the keyword
   * if the constant has the same name. Synonyms are accepted but never suggested; their keys start
   * with a star.
   */
  private static <E extends Enum<E>> Map<String, E> table(
      Class<E> type, String words, String synonyms) {
    Map<String, E> table = new LinkedHashMap<>();
    List<String> entries = new ArrayList<>(List.of(words.split(" ", -1)));
    for (String synonym : synonyms.split(" ", -1)) {
      if (!synonym.isEmpty()) {
        entries.add("*" + synonym);
      }
    }
    for (String entry : entries) {
      String constant = entry.replaceFirst(".*[=*]", "").replace('-', '_').toUpperCase(Locale.ROOT);
      table.put(entry.replaceFirst("=.*", ""), Enum.valueOf(type, constant));
    }
    return table;
  }
}
