package dev.code2diagram.internal.emitters.scene;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.model.Accent;
import java.util.Map;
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
    Map<Accent, Shades> accents) {
  /** An accent as text, as a border and as a ground. */
  public record Shades(String text, String border, String tint) {}

  public Shades shades(@Nullable Accent accent) {
    return accent == null ? grey : accents.getOrDefault(accent, grey);
  }

  public String text(Text.Tone tone, @Nullable Accent accent) {
    return switch (tone) {
      case INK -> ink;
      case MUTED -> muted;
      case ACCENT -> shades(accent).text();
      case WARNING -> warning;
    };
  }

  public String stroke(Arrow.Kind kind) {
    return kind.warns() ? warning : line;
  }

  public String fill(Node node) {
    return node instanceof Box box
            && (box.style() == Box.Style.CARD || box.style() == Box.Style.CLASS)
        ? card
        : shades(node.accent()).tint();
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
