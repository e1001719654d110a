package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parses the colours that users write and draw. The name of an accent colour follows the theme; any
 * other colour stays as it is.
 */
public final class NamedColours {
  static final String GREY = "grey";
  static final List<String> NAMES =
      Stream.concat(Stream.of(DomainColour.values()).map(English::word), Stream.of(GREY)).toList();

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "red", "coral", "orange", "amber", "yellow", "amber", "purple", "violet", "cyan", "teal",
          "gray", GREY, "black", GREY, "white", GREY, "pink", "#d6336c");
  private static final Pattern RGB =
      Pattern.compile("rgba?\\(\\s*(\\d{1,3})[ ,]+(\\d{1,3})[ ,]+(\\d{1,3}).*");
  private static final Map<String, String> THEME_BORDERS = themeBorders();

  // A colour counts as grey while its RGB channels differ by no more than these amounts.
  private static final int GREY_SPREAD_OF_FILL = 12;
  private static final int GREY_SPREAD_OF_INK = 40;

  private NamedColours() {}

  /**
   * Returns {@code grey}, the name of an accent colour, or {@code #rrggbb}; or empty if the text is
   * not a known colour.
   */
  public static Optional<String> parse(String written) {
    String word = written.strip().toLowerCase(Locale.ROOT).replaceFirst("^(light|dark)", "");
    Matcher rgb = RGB.matcher(word);
    if (rgb.matches()) {
      return Optional.of(
          IntStream.of(1, 2, 3)
              .mapToObj(
                  at ->
                      HexFormat.of()
                          .toHexDigits((byte) Math.min(255, Integer.parseInt(rgb.group(at)))))
              .collect(Collectors.joining("", "#", "")));
    } else if (word.matches("#\\p{XDigit}{3,4}")) {
      return Optional.of(word.substring(0, 4).replaceAll("\\p{XDigit}", "$0$0"));
    } else if (word.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
      return Optional.of(word.substring(0, 7));
    }
    return Optional.ofNullable(NAMES.contains(word) ? word : SYNONYMS.get(word));
  }

  /**
   * Returns the colour of a node with the given fill and border, or an empty string if it is just
   * black or grey on white.
   */
  public static String ofShape(String fill, String border) {
    String ours = THEME_BORDERS.get(border.toLowerCase(Locale.ROOT));
    return ours != null
        ? ours
        : Stream.of(
                ofInk(fill, GREY_SPREAD_OF_FILL),
                ofInk(border),
                parse(fill).filter(colour -> !colour.equals("#ffffff")).orElse(""))
            .filter(colour -> !colour.isEmpty())
            .findFirst()
            .orElse("");
  }

  /**
   * Returns the colour of a line or text, or an empty string for black and grey, which the theme
   * chooses.
   */
  public static String ofInk(String ink) {
    return ofInk(ink, GREY_SPREAD_OF_INK);
  }

  /**
   * Returns a colour, or an empty string if it is grey, which means that its RGB channels differ by
   * no more than {@code spread}.
   */
  private static String ofInk(String ink, int spread) {
    return parse(ink)
        .filter(
            colour -> {
              if (!colour.startsWith("#")) {
                return !colour.equals(GREY);
              }
              var channels =
                  IntStream.of(1, 3, 5)
                      .map(at -> HexFormat.fromHexDigits(colour, at, at + 2))
                      .summaryStatistics();
              return channels.getMax() - channels.getMin() > spread;
            })
        .orElse("");
  }

  /**
   * Returns a parsed colour as {@code #rrggbb} for a line, or an empty string for the theme's
   * default.
   */
  public static String ofLine(String colour) {
    DomainColour accent = GraphKeywords.storedConstant(DomainColour.class, colour);
    return accent != null
        ? Theme.SLATE.light().shades(accent).text()
        : colour.equals(GREY) ? "" : colour;
  }

  private static Map<String, String> themeBorders() {
    Map<String, String> borders = new HashMap<>();
    for (Theme theme : Theme.values()) {
      for (Palette palette : List.of(theme.light(), theme.dark())) {
        borders.put(palette.grey().border(), GREY);
        palette
            .accents()
            .forEach((accent, shades) -> borders.put(shades.border(), English.word(accent)));
      }
    }
    return borders;
  }
}
