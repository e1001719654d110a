package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The positions, sizes and routes that the author of a diagram has fixed.
 *
 * @param spots the constraints on nodes, by node id; other nodes are placed in free space
 * @param routes fixed routes, by the index of their arrow; other arrows are routed automatically
 * @param columns the number of columns of a grid to put the nodes in, or 0 for no grid
 */
public record LayoutConstraints(
    Map<String, NodeConstraint> spots,
    Map<Integer, List<Point>> routes,
    List<Stroke> strokes,
    int columns) {
  static final LayoutConstraints NONE = new LayoutConstraints(Map.of(), Map.of(), List.of(), 0);

  /**
   * The position and size that an author gave one node.
   *
   * @param corner the top left corner, or null to let the layout choose it
   * @param width the width, or 0 for the size that the node's text needs
   * @param fontSize the font size of the title, or 0 for the default
   * @param heading the centre of a zone's heading, or null to let the layout choose it
   */
  public record NodeConstraint(
      @Nullable Point corner,
      double width,
      double height,
      double fontSize,
      @Nullable Point heading) {
    public NodeConstraint(@Nullable Point corner, double width, double height, double fontSize) {
      this(corner, width, height, fontSize, null);
    }

    public static final NodeConstraint ANY = new NodeConstraint(null, 0, 0, 0);

    public NodeConstraint headedAt(Point middle) {
      return new NodeConstraint(corner, width, height, fontSize, middle);
    }

    public static NodeConstraint of(Rect bounds, double fontSize) {
      return new NodeConstraint(bounds.corner(), bounds.width(), bounds.height(), fontSize);
    }
  }

  NodeConstraint of(DiagramNode node) {
    return spots.getOrDefault(node.id(), NodeConstraint.ANY);
  }

  boolean hasFixedPositions() {
    return spots.values().stream().anyMatch(spot -> spot.corner() != null);
  }
}
