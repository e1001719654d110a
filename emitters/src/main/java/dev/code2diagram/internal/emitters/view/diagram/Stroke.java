package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A line that connects no nodes: part of an icon, or a freehand drawing.
 *
 * @param style an arrow that supplies the line's dashes, heads and colour
 * @param fill the fill colour as {@code #rrggbb}, or empty for no fill
 */
public record Stroke(List<Point> points, Arrow style, String fill) {
  public Stroke mapped(UnaryOperator<Point> map) {
    return new Stroke(points.stream().map(map).toList(), style, fill);
  }
}
