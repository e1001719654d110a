package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;

/**
 * Wrapped lines of text with their position, font and colour.
 *
 * @param unwrapped the text before it was broken into lines
 */
public record TextBlock(
    List<String> lines, String unwrapped, Rect bounds, Font font, Tone tone, boolean centred) {
  /** The role of a text's colour, which the palette turns into an actual colour. */
  public enum Tone {
    INK,
    MUTED,
    ACCENT,
    WARNING
  }

  public TextBlock moved(Point offset) {
    return new TextBlock(lines, unwrapped, bounds.moved(offset), font, tone, centred);
  }
}
