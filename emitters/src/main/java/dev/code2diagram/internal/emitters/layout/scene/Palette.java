package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.DomainColour;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The colours of one light or dark scheme. Every pair of text and background colours meets the WCAG
 * AA contrast ratio.
 */
public record Palette(
    String paper,
    String card,
    String ink,
    String muted,
    String line,
    String warning,
    Shades grey,
    Map<DomainColour, Shades> accents) {
  private static final double MIN_TEXT_CONTRAST = 4.5;

  private static final double MIN_ARROW_CONTRAST = 1.6;
  private static final double MIN_BORDER_CONTRAST = 1.8;
  private static final double CARD_SHARE_OF_TINT = 0.86;

  /** The three shades of an accent colour: for text, for a border and for a background. */
  public record Shades(String text, String border, String tint) {}

  public Shades shades(@Nullable DomainColour accent) {
    return accent == null ? grey : accents.getOrDefault(accent, grey);
  }

  /** Returns the shades of a node's colour, or grey if the node is null. */
  public Shades shadesOf(@Nullable DiagramNode node) {
    return node == null
        ? grey
        : node.nodeStyle().colour().isEmpty()
            ? shades(node.accent())
            : shadesFrom(node.nodeStyle().colour());
  }

  public String text(TextBlock.Tone tone, @Nullable DiagramNode owner) {
    return switch (tone) {
      case INK -> ink;
      case MUTED ->
          owner == null || owner.nodeStyle().colour().isEmpty()
              ? muted
              : withContrast(muted, ink, fill(owner), MIN_TEXT_CONTRAST);
      case ACCENT -> shadesOf(owner).text();
      case WARNING -> warning;
    };
  }

  public String stroke(Arrow arrow) {
    return !arrow.colour().isEmpty()
        ? withContrast(arrow.colour(), ink, paper, MIN_ARROW_CONTRAST)
        : arrow.kind().warns() ? warning : line;
  }

  public String fill(DiagramNode node) {
    if (node instanceof Box box && box.style() == Box.Style.DOT) {
      return line;
    }
    return node.nodeStyle().plain()
            || (node instanceof Box box
                && (box.style() == Box.Style.CARD || box.style() == Box.Style.CLASS))
        ? card
        : shadesOf(node).tint();
  }

  /**
   * Derives shades from a colour that an author chose. The colour becomes the background if text is
   * legible on it, and the border otherwise.
   */
  private Shades shadesFrom(String colour) {
    String tint =
        contrast(colour, ink) >= 2 * MIN_TEXT_CONTRAST
            ? colour
            : withContrast(mixed(colour, card, CARD_SHARE_OF_TINT), card, muted, MIN_TEXT_CONTRAST);
    return new Shades(
        withContrast(
            withContrast(colour, ink, tint, MIN_TEXT_CONTRAST), ink, card, MIN_TEXT_CONTRAST),
        withContrast(colour, ink, tint, MIN_BORDER_CONTRAST),
        tint);
  }

  /**
   * Blends {@code colour} towards {@code towards} until it has the given contrast with {@code
   * from}.
   */
  private static String withContrast(String colour, String towards, String from, double contrast) {
    return IntStream.range(0, 20)
        .mapToObj(step -> mixed(colour, towards, step / 20.0))
        .filter(shade -> contrast(shade, from) >= contrast)
        .findFirst()
        .orElse(towards);
  }

  private static double contrast(String first, String second) {
    return (Math.max(luminance(first), luminance(second)) + 0.05)
        / (Math.min(luminance(first), luminance(second)) + 0.05);
  }

  /**
   * Blends two {@code #rrggbb} colours. {@code share} is the fraction of {@code other}, from 0 to
   * 1.
   */
  public static String mixed(String colour, String other, double share) {
    byte[] mixed = HexFormat.of().parseHex(colour.substring(1));
    byte[] added = HexFormat.of().parseHex(other.substring(1));
    for (int at = 0; at < mixed.length; at++) {
      mixed[at] = (byte) Math.round((mixed[at] & 0xFF) * (1 - share) + (added[at] & 0xFF) * share);
    }
    return "#" + HexFormat.of().formatHex(mixed);
  }

  /** Returns this palette with another page background. */
  Palette withBackground(String background) {
    return new Palette(background, card, ink, muted, line, warning, grey, accents);
  }

  /**
   * Returns the relative luminance of a {@code #rrggbb} colour as WCAG defines it, from 0 for black
   * to 1 for white.
   */
  static double luminance(String colour) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int at = 0; at < weights.length; at++) {
      double channel = Integer.parseInt(colour.substring(1 + 2 * at, 3 + 2 * at), 16) / 255.0;
      sum +=
          weights[at]
              * (channel <= 0.04045
                  ? channel / 12.92
                  : StrictMath.pow((channel + 0.055) / 1.055, 2.4));
    }
    return sum;
  }

  public boolean isDark() {
    return luminance(paper) < luminance(ink);
  }
}
