package dev.code2diagram.internal.emitters.format.svg;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.Font;

/** Draws text as shapes, for a renderer that has no fonts. */
public interface TextOutliner {
  /** The path data of one line, which starts at the point on its baseline or is centred on it. */
  String outline(String line, Font font, Point anchor, boolean centred);
}
