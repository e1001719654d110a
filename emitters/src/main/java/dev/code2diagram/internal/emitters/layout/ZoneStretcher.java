package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Widens figures until they meet the drawing's edge, a neighbour or a passing arrow. That turns
 * ELK's staggered zones into the flush layers that a person would draw.
 */
final class ZoneStretcher {
  private static final double BETWEEN_FIGURES = 32;
  private static final double FROM_ARROW = 32;

  private ZoneStretcher() {}

  /** {@code widen} gives a figure, at the origin, for a new width and the same height. */
  static LayoutBlock justify(LayoutBlock block, BiFunction<PlacedNode, Double, PlacedNode> widen) {
    List<PlacedNode> figures = new ArrayList<>();
    for (PlacedNode figure : block.figures()) {
      Rect own = figure.bounds();
      var row = new Rect(-1, own.y(), block.width() + 2, own.height());
      double left = 0;
      double right = block.width();
      for (PlacedNode other : block.figures()) {
        Rect next = other.bounds();
        if (!next.equals(own) && row.grown(8).overlaps(next)) {
          left =
              next.right() <= own.x()
                  ? Math.max(left, Math.ceil((next.right() + own.x() + BETWEEN_FIGURES) / 2))
                  : left;
          right =
              next.x() >= own.right()
                  ? Math.min(right, Math.floor((own.right() + next.x() - BETWEEN_FIGURES) / 2))
                  : right;
        }
      }
      for (Rect step :
          block.routes().stream()
              .flatMap(route -> route.segments().stream())
              .filter(row::overlaps)
              .toList()) {
        left = step.right() <= own.x() ? Math.max(left, step.right() + FROM_ARROW) : left;
        right = step.x() >= own.right() ? Math.min(right, step.x() - FROM_ARROW) : right;
      }
      left = Math.min(left, own.x());
      figures.add(
          widen.apply(figure, Math.max(right, own.right()) - left).moved(new Point(left, own.y())));
    }
    return new LayoutBlock(figures, block.routes(), block.width(), block.height());
  }
}
