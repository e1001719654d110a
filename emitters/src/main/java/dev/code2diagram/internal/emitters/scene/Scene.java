package dev.code2diagram.internal.emitters.scene;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import java.util.List;

/**
 * A diagram, laid out.
 *
 * @param texts title, subtitle, the legend's words and the caption
 */
public record Scene(
    Diagram diagram,
    double width,
    double height,
    List<Figure> figures,
    List<Route> routes,
    List<Text> texts,
    List<Sample> samples,
    List<Guide> guides) {
  /** What lies behind a sequence's messages. */
  public record Guide(Kind kind, Rect bounds) {
    /** A tag is the ground under a frame's heading. */
    public enum Kind {
      LIFELINE,
      FRAME,
      DIVIDER,
      TAG
    }
  }

  /** Where the legend draws a colour or a kind of arrow. */
  public record Sample(Diagram.Key key, Rect bounds) {}
}
