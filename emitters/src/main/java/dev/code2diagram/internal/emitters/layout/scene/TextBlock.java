package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;

/**
 * Lines of text and the room that they take.
 *
 * @param unwrapped the text before it was broken into lines
 */
public record TextBlock(
    List<String> lines, String unwrapped, Rect bounds, Font font, Tone tone, boolean centred) {
  /** The colours of text. */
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
