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

/** The colours that people name. One of ours follows the theme; any other stays as it is. */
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
  private static final Map<String, String> OUR_BORDERS = ourBorders();

  private NamedColours() {}

  /** Grey, the name of an accent, or {@code #rrggbb}. */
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

  /** What a shape with this fill and this border is: empty for plain ink on plain paper. */
  public static String ofShape(String fill, String border) {
    String ours = OUR_BORDERS.get(border.toLowerCase(Locale.ROOT));
    return ours != null
        ? ours
        : Stream.of(
                ofInk(fill, 12),
                ofInk(border),
                parse(fill).filter(colour -> !colour.equals("#ffffff")).orElse(""))
            .filter(colour -> !colour.isEmpty())
            .findFirst()
            .orElse("");
  }

  /** Empty for black and grey, which are the theme's to choose. */
  public static String ofInk(String ink) {
    return ofInk(ink, 40);
  }

  /** A colour counts as grey while its channels differ by no more than the spread. */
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

  /** As {@code #rrggbb}, or empty for the theme's. */
  public static String ofLine(String colour) {
    DomainColour accent = GraphKeywords.stored(DomainColour.class, colour);
    return accent != null
        ? Theme.SLATE.light().shades(accent).text()
        : colour.equals(GREY) ? "" : colour;
  }

  private static Map<String, String> ourBorders() {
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
