package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A line that joins no nodes: part of an icon, or drawn freely.
 *
 * @param style its dashes, heads and colour
 * @param fill {@code #rrggbb}, or empty
 */
public record Stroke(List<Point> points, Arrow style, String fill) {
  public Stroke mapped(UnaryOperator<Point> map) {
    return new Stroke(points.stream().map(map).toList(), style, fill);
  }
}
