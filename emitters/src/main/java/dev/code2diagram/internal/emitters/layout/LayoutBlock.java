package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A laid-out part of a diagram: nodes and arrow routes positioned relative to the origin, and the
 * size that they take together.
 */
record LayoutBlock(
    List<PlacedNode> placedNodes, List<ArrowRoute> routes, double width, double height) {
  static final LayoutBlock EMPTY = new LayoutBlock(List.of(), List.of(), 0, 0);

  static LayoutBlock of(PlacedNode placedNode) {
    return new LayoutBlock(
        List.of(placedNode), List.of(), placedNode.bounds().width(), placedNode.bounds().height());
  }

  /** Returns the nodes in centred rows of at most {@code columns} nodes each. */
  static LayoutBlock grid(List<PlacedNode> placedNodes, int columns, double gap) {
    LayoutBlock grid = EMPTY;
    for (int start = 0; start < placedNodes.size(); start += columns) {
      LayoutBlock row = EMPTY;
      for (PlacedNode placedNode :
          placedNodes.subList(start, Math.min(placedNodes.size(), start + columns))) {
        row = row.beside(of(placedNode), gap);
      }
      grid = grid.above(row, gap);
    }
    return grid;
  }

  /** Returns the smallest rectangle that holds this block, its labels and the given extra areas. */
  Rect extent(Stream<Rect> more) {
    Stream<Rect> ofNodes =
        PlacedNode.flattened(placedNodes)
            .flatMap(
                placedNode ->
                    Stream.concat(
                        Stream.of(placedNode.bounds()),
                        placedNode.texts().stream().map(TextBlock::bounds)));
    Stream<Rect> ofRoutes = routes.stream().flatMap(ArrowRoute::areas);
    return Stream.of(ofNodes, ofRoutes, more)
        .flatMap(Function.identity())
        .reduce(Rect::union)
        .orElseThrow();
  }

  /** Returns a block that just holds the given nodes, routes and labels, moved to the origin. */
  static LayoutBlock enclosing(List<PlacedNode> placedNodes, List<ArrowRoute> routes) {
    Rect area = new LayoutBlock(placedNodes, routes, 0, 0).extent(Stream.empty());
    return new LayoutBlock(placedNodes, routes, Math.ceil(area.width()), Math.ceil(area.height()))
        .moved(new Point(-Math.floor(area.x()), -Math.floor(area.y())));
  }

  boolean isEmpty() {
    return placedNodes.isEmpty();
  }

  /** Returns this block stacked above another, with both centred horizontally. */
  LayoutBlock above(LayoutBlock lower, double gap) {
    double widest = Math.max(width, lower.width);
    double top = isEmpty() || lower.isEmpty() ? height : height + gap;
    return moved(new Point(Math.floor((widest - width) / 2), 0))
        .with(
            lower.moved(new Point(Math.floor((widest - lower.width) / 2), top)),
            widest,
            top + lower.height);
  }

  /** Returns this block with another to its right, aligned at the top. */
  LayoutBlock beside(LayoutBlock right, double gap) {
    double left = isEmpty() || right.isEmpty() ? width : width + gap;
    return with(
        right.moved(new Point(left, 0)), left + right.width, Math.max(height, right.height));
  }

  LayoutBlock moved(Point offset) {
    return new LayoutBlock(
        placedNodes.stream().map(placedNode -> placedNode.moved(offset)).toList(),
        routes.stream().map(route -> route.moved(offset)).toList(),
        width,
        height);
  }

  private LayoutBlock with(LayoutBlock other, double newWidth, double newHeight) {
    return new LayoutBlock(
        Stream.concat(placedNodes.stream(), other.placedNodes.stream()).toList(),
        Stream.concat(routes.stream(), other.routes.stream()).toList(),
        newWidth,
        newHeight);
  }
}
