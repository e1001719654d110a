package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parses the option values that both the command line and the configuration file accept: enum
 * constants and background colours.
 */
public final class EnumOptions {
  private static final Map<String, String> ALIASES =
      Map.of("tb", "down", "td", "down", "lr", "right", "mmd", "mermaid");

  /** The basic named colours of CSS, as hexadecimal RGB. */
  private static final Map<String, String> COLOURS =
      Stream.of(
              "white ffffff,black 000000,gray 808080,grey 808080,silver c0c0c0,red ff0000,maroon 800000,yellow ffff00,olive 808000,lime 00ff00,green 008000,aqua 00ffff,teal 008080,blue 0000ff,navy 000080,fuchsia ff00ff,purple 800080,orange ffa500"
                  .split(",", -1))
          .map(pair -> pair.split(" ", -1))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private EnumOptions() {}

  /**
   * Returns the enum constant that the user wrote.
   *
   * @param where the option or line that the text came from, for the error message
   */
  public static <E extends Enum<E>> E pick(Class<E> type, String written, String where) {
    String word = written.strip().toLowerCase(Locale.ROOT);
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(constant -> English.word(constant).equals(ALIASES.getOrDefault(word, word)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    where
                        + " must be "
                        + expected(written, all.stream().map(English::word).toList())));
  }

  /** Parses a background colour into the form that {@link DiagramStyle#background()} expects. */
  public static String background(String written, String where) {
    String word = written.strip().toLowerCase(Locale.ROOT);
    String digits = COLOURS.getOrDefault(word, word.replaceFirst("^#", ""));
    if (word.equals(DiagramStyle.TRANSPARENT) || word.equals("none")) {
      return DiagramStyle.TRANSPARENT;
    } else if (digits.matches("(\\p{XDigit}{3}){1,2}")) {
      return "#" + (digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits);
    }
    throw new InputException(
        where
            + " must be a colour such as '#f4f1ea' or white, or transparent, not '"
            + written
            + "'"
            + SpellingSuggestions.hint(
                word,
                Stream.concat(COLOURS.keySet().stream(), Stream.of(DiagramStyle.TRANSPARENT))
                    .toList()));
  }

  static String expected(String written, List<String> choices) {
    return English.listWithOr(choices)
        + ", not '"
        + written
        + "'"
        + (choices.size() > 1 ? SpellingSuggestions.hint(written, choices) : "");
  }
}
