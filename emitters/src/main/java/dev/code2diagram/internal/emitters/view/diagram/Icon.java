package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A small picture on a node, made either of strokes or of an image.
 *
 * @param name the name of a built-in icon, or empty for any other
 * @param frame the area that the strokes are drawn in, or the size of the image
 * @param image the image as a {@code data:} URL, or empty
 */
public record Icon(String name, Rect frame, List<Stroke> strokes, String image) {
  /** Returns the largest area with this icon's proportions that fits, centred, in {@code room}. */
  public Rect within(Rect room) {
    double scale = Math.min(room.width() / frame.width(), room.height() / frame.height());
    return new Rect(0, 0, frame.width() * scale, frame.height() * scale).centredOn(room.centre());
  }

  public List<Stroke> strokesIn(Rect area) {
    double scale = area.width() / frame.width();
    UnaryOperator<Point> intoArea =
        point ->
            new Point(
                area.x() + (point.x() - frame.x()) * scale,
                area.y() + (point.y() - frame.y()) * scale);
    return strokes.stream().map(stroke -> stroke.mapped(intoArea)).toList();
  }
}
