package dev.code2diagram.internal.emitters.scene;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An arrow's way from its source's border to its target's, in horizontal and vertical steps. */
public record Route(Arrow arrow, List<Point> points, @Nullable Text label) {
  public Route moved(Point offset) {
    return new Route(
        arrow,
        points.stream().map(point -> point.plus(offset)).toList(),
        label == null ? null : label.moved(offset));
  }

  /** Each step as a rectangle without width or without height. */
  public List<Rect> segments() {
    List<Rect> segments = new ArrayList<>();
    for (int at = 1; at < points.size(); at++) {
      segments.add(Rect.spanning(points.get(at - 1), points.get(at)));
    }
    return segments;
  }

  /** Where Excalidraw puts a label: on the middle point, or the middle of the middle step. */
  public Point middle() {
    Point before = points.get((points.size() - 1) / 2);
    Point after = points.get(points.size() / 2);
    return before.towards(after, before.distanceTo(after) / 2);
  }
}
