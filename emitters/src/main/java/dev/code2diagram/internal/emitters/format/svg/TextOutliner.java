package dev.code2diagram.internal.emitters.format.svg;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.Font;

/** Draws text as shapes, for a renderer that has no fonts. */
public interface TextOutliner {
  /**
   * Returns the SVG path data of one line of text. The anchor lies on the baseline, at the start of
   * the text or, if it is centred, at its middle.
   */
  String outline(String line, Font font, Point anchor, boolean centred);
}
