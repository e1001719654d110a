package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.DomainColour;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The colours of one scheme. Every pair of text and ground meets WCAG AA. */
public record Palette(
    String paper,
    String card,
    String ink,
    String muted,
    String line,
    String warning,
    Shades grey,
    Map<DomainColour, Shades> accents) {
  private static final double AA = 4.5;

  /** An accent as text, as a border and as a ground. */
  public record Shades(String text, String border, String tint) {}

  public Shades shades(@Nullable DomainColour accent) {
    return accent == null ? grey : accents.getOrDefault(accent, grey);
  }

  /** Grey for no node. */
  public Shades shadesOf(@Nullable DiagramNode node) {
    return node == null
        ? grey
        : node.dress().colour().isEmpty()
            ? shades(node.accent())
            : shadesLike(node.dress().colour());
  }

  public String text(TextBlock.Tone tone, @Nullable DiagramNode owner) {
    return switch (tone) {
      case INK -> ink;
      case MUTED ->
          owner == null || owner.dress().colour().isEmpty()
              ? muted
              : apart(muted, ink, fill(owner), AA);
      case ACCENT -> shadesOf(owner).text();
      case WARNING -> warning;
    };
  }

  public String stroke(Arrow arrow) {
    return !arrow.colour().isEmpty()
        ? apart(arrow.colour(), ink, paper, 1.6)
        : arrow.kind().warns() ? warning : line;
  }

  public String fill(DiagramNode node) {
    if (node instanceof Box box && box.style() == Box.Style.DOT) {
      return line;
    }
    return node.dress().plain()
            || (node instanceof Box box
                && (box.style() == Box.Style.CARD || box.style() == Box.Style.CLASS))
        ? card
        : shadesOf(node).tint();
  }

  /** A colour that text can stand on is the ground, and any other the border. */
  private Shades shadesLike(String colour) {
    String tint =
        contrast(colour, ink) >= 2 * AA
            ? colour
            : apart(mixed(colour, card, 0.86), card, muted, AA);
    return new Shades(
        apart(apart(colour, ink, tint, AA), ink, card, AA), apart(colour, ink, tint, 1.8), tint);
  }

  /** The colour, moved towards a second one until it has this contrast with a third. */
  private static String apart(String colour, String towards, String from, double contrast) {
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

  /** Both are {@code #rrggbb}. The share is that of the other. */
  public static String mixed(String colour, String other, double share) {
    byte[] mixed = HexFormat.of().parseHex(colour.substring(1));
    byte[] added = HexFormat.of().parseHex(other.substring(1));
    for (int at = 0; at < mixed.length; at++) {
      mixed[at] = (byte) Math.round((mixed[at] & 0xFF) * (1 - share) + (added[at] & 0xFF) * share);
    }
    return "#" + HexFormat.of().formatHex(mixed);
  }

  /** The same on another ground. */
  Palette on(String ground) {
    return new Palette(ground, card, ink, muted, line, warning, grey, accents);
  }

  /** From 0 for black to 1 for white, as WCAG defines it. The colour is {@code #rrggbb}. */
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
