package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The path of an arrow from its source's border to its target's, and its placed label. For a note
 * in a sequence diagram, the two points are opposite corners of the note.
 */
public record ArrowRoute(Arrow arrow, List<Point> points, @Nullable TextBlock label) {
  public ArrowRoute moved(Point offset) {
    return new ArrowRoute(
        arrow,
        points.stream().map(point -> point.plus(offset)).toList(),
        label == null ? null : label.moved(offset));
  }

  /** Returns the bounding rectangle of each segment of the route. */
  public List<Rect> segments() {
    return Rect.segments(points);
  }

  /** Returns the areas that the route occupies: its segments and its label. */
  public Stream<Rect> areas() {
    return Stream.concat(segments().stream(), Stream.ofNullable(label).map(TextBlock::bounds));
  }

  /**
   * Returns where Excalidraw puts a label: on the route's middle point, or halfway along its middle
   * segment.
   */
  public Point middle() {
    return middleOf(points);
  }

  public static Point middleOf(List<Point> points) {
    Point before = points.get((points.size() - 1) / 2);
    Point after = points.get(points.size() / 2);
    return before.towards(after, before.distanceTo(after) / 2);
  }
}
