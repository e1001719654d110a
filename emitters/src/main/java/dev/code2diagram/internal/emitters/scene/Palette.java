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
  public static final Palette LIGHT =
      new Palette(
          "#ffffff",
          "#ffffff",
          "#1b2432",
          "#566273",
          "#64748b",
          "#c2185b",
          new Shades("#475569", "#b6c0cf", "#f4f6f9"),
          Map.of(
              Accent.BLUE, new Shades("#1d4ed8", "#8fb0f2", "#eef4ff"),
              Accent.GREEN, new Shades("#17703a", "#82c99a", "#eef9f0"),
              Accent.AMBER, new Shades("#8f5208", "#e4b85e", "#fff8e6"),
              Accent.VIOLET, new Shades("#6b30cf", "#bba0f0", "#f6f1ff"),
              Accent.TEAL, new Shades("#0b6a73", "#6cc5cc", "#e9f9fa"),
              Accent.CORAL, new Shades("#b5371f", "#f0a08e", "#fff2ee")));

  public static final Palette DARK =
      new Palette(
          "#0d1117",
          "#11161f",
          "#e6ebf2",
          "#a3afbf",
          "#8b99ad",
          "#ff7eb0",
          new Shades("#b8c3d3", "#4a5668", "#191f29"),
          Map.of(
              Accent.BLUE, new Shades("#94b9ff", "#3f66b3", "#15223b"),
              Accent.GREEN, new Shades("#7fd89d", "#357d50", "#12281c"),
              Accent.AMBER, new Shades("#f2c46b", "#94702a", "#2b2211"),
              Accent.VIOLET, new Shades("#c6abff", "#7152b8", "#231b3b"),
              Accent.TEAL, new Shades("#6fd8df", "#2b7d86", "#0f282c"),
              Accent.CORAL, new Shades("#ffa591", "#a8523f", "#311b17")));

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
}
