package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Widens zones until they meet the drawing's edge, a neighbour or a passing arrow. This turns ELK's
 * staggered zones into the flush layers that a person would draw.
 */
final class ZoneStretcher {
  private static final double BETWEEN_ZONES = 32;
  private static final double ARROW_CLEARANCE = 32;

  private ZoneStretcher() {}

  /**
   * Returns the block with each of its zones widened as far as there is room.
   *
   * @param widen returns a node at the origin with the given new width and its old height
   */
  static LayoutBlock stretch(LayoutBlock block, BiFunction<PlacedNode, Double, PlacedNode> widen) {
    List<PlacedNode> placedNodes = new ArrayList<>();
    for (PlacedNode placedNode : block.placedNodes()) {
      if (!(placedNode.node() instanceof Zone)) {
        placedNodes.add(placedNode);
        continue;
      }
      Rect own = placedNode.bounds();
      var row = new Rect(-1, own.y(), block.width() + 2, own.height());
      double left = 0;
      double right = block.width();
      for (PlacedNode other : block.placedNodes()) {
        Rect next = other.bounds();
        if (!next.equals(own) && row.grown(8).overlaps(next)) {
          left =
              next.right() <= own.x()
                  ? Math.max(left, Math.ceil((next.right() + own.x() + BETWEEN_ZONES) / 2))
                  : left;
          right =
              next.x() >= own.right()
                  ? Math.min(right, Math.floor((own.right() + next.x() - BETWEEN_ZONES) / 2))
                  : right;
        }
      }
      for (Rect step :
          block.routes().stream()
              .flatMap(route -> route.segments().stream())
              .filter(row::overlaps)
              .toList()) {
        left = step.right() <= own.x() ? Math.max(left, step.right() + ARROW_CLEARANCE) : left;
        right = step.x() >= own.right() ? Math.min(right, step.x() - ARROW_CLEARANCE) : right;
      }
      left = Math.min(left, own.x());
      placedNodes.add(
          widen
              .apply(placedNode, Math.max(right, own.right()) - left)
              .moved(new Point(left, own.y())));
    }
    return new LayoutBlock(placedNodes, block.routes(), block.width(), block.height());
  }
}
