package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An arrow's way from its source's border to its target's. A note's is the diagonal of its sheet.
 */
public record ArrowRoute(Arrow arrow, List<Point> points, @Nullable TextBlock label) {
  public ArrowRoute moved(Point offset) {
    return new ArrowRoute(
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
    return Stream.concat(segments().stream(), Stream.ofNullable(label).map(TextBlock::bounds));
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
