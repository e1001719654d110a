package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;

/**
 * A small picture: strokes, or an image.
 *
 * @param name empty unless it is one of ours
 * @param frame the area that the strokes are drawn in, or the size of the image
 * @param image a {@code data:} URL, or empty
 */
public record Icon(String name, Rect frame, List<Stroke> strokes, String image) {
  /** The largest area of its proportions in the middle of the room. */
  public Rect within(Rect room) {
    double scale = Math.min(room.width() / frame.width(), room.height() / frame.height());
    return new Rect(0, 0, frame.width() * scale, frame.height() * scale).centredOn(room.centre());
  }

  public List<Stroke> strokesIn(Rect area) {
    double scale = area.width() / frame.width();
    return strokes.stream()
        .map(
            stroke ->
                stroke.mapped(
                    point ->
                        new Point(
                            area.x() + (point.x() - frame.x()) * scale,
                            area.y() + (point.y() - frame.y()) * scale)))
        .toList();
  }
}
