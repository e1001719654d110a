package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A box or zone with its position, size and laid-out texts.
 *
 * @param texts the node's texts, with the title first
 * @param dividers the distance from the node's top to each line between compartments
 * @param children the nodes inside a zone
 * @param routes the arrows between the children
 * @param icon the bounds of the node's icon, or null if it has none
 */
public record PlacedNode(
    DiagramNode node,
    Rect bounds,
    List<TextBlock> texts,
    List<Double> dividers,
    List<PlacedNode> children,
    List<ArrowRoute> routes,
    @Nullable Rect icon) {
  public PlacedNode(
      DiagramNode node,
      Rect bounds,
      List<TextBlock> texts,
      List<Double> dividers,
      List<PlacedNode> children,
      List<ArrowRoute> routes) {
    this(node, bounds, texts, dividers, children, routes, null);
  }

  public PlacedNode moved(Point offset) {
    return new PlacedNode(
        node,
        bounds.moved(offset),
        texts.stream().map(text -> text.moved(offset)).toList(),
        dividers,
        children.stream().map(child -> child.moved(offset)).toList(),
        routes.stream().map(route -> route.moved(offset)).toList(),
        icon == null ? null : icon.moved(offset));
  }

  public boolean has(Box.Style style) {
    return node instanceof Box box && box.style() == style;
  }

  public boolean isRoundOrPointed() {
    return has(Box.Style.DIAMOND) || has(Box.Style.ELLIPSE) || has(Box.Style.DOT);
  }

  /** Returns the strip at the top of a swimlane that holds its heading. */
  public Rect laneHeading() {
    double bottom =
        texts.stream().mapToDouble(text -> text.bounds().bottom()).max().orElse(bounds.y());
    return new Rect(bounds.x(), bounds.y(), bounds.width(), Math.max(12, bottom + 8 - bounds.y()));
  }

  /** Returns the corners of the node's outline, or an empty list if it is roughly a rectangle. */
  public List<Point> corners() {
    return node instanceof Box box ? box.style().corners(bounds) : List.of();
  }

  /** Returns the given nodes and all nodes nested in them, with each zone before its contents. */
  public static Stream<PlacedNode> flattened(List<PlacedNode> placedNodes) {
    return placedNodes.stream()
        .flatMap(
            placedNode -> Stream.concat(Stream.of(placedNode), flattened(placedNode.children)));
  }
}
