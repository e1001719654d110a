package dev.code2diagram.internal.emitters.scene;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An arrow's way from its source's border to its target's. A note's is the diagonal of its sheet.
 */
public record Route(Arrow arrow, List<Point> points, @Nullable Text label) {
  public Route moved(Point offset) {
    return new Route(
        arrow,
        points.stream().map(point -> point.plus(offset)).toList(),
        label == null ? null : label.moved(offset));
  }

  /** Each step as a rectangle. */
  public List<Rect> segments() {
    return Rect.steps(points);
  }

  /** Its steps and its label. */
  public Stream<Rect> areas() {
    return Stream.concat(segments().stream(), Stream.ofNullable(label).map(Text::bounds));
  }

  /** Where Excalidraw puts a label: on the middle point, or the middle of the middle step. */
  public Point middle() {
    return middleOf(points);
  }

  public static Point middleOf(List<Point> points) {
    Point before = points.get((points.size() - 1) / 2);
    Point after = points.get(points.size() / 2);
    return before.towards(after, before.distanceTo(after) / 2);
  }
}
