package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Figures and routes that are placed relative to each other, starting at the origin. */
record LayoutBlock(List<PlacedNode> figures, List<ArrowRoute> routes, double width, double height) {
  static final LayoutBlock EMPTY = new LayoutBlock(List.of(), List.of(), 0, 0);

  static LayoutBlock of(PlacedNode figure) {
    return new LayoutBlock(
        List.of(figure), List.of(), figure.bounds().width(), figure.bounds().height());
  }

  /** Rows of at most this many figures, each row centred. */
  static LayoutBlock grid(List<PlacedNode> figures, int columns, double gap) {
    LayoutBlock grid = EMPTY;
    for (int start = 0; start < figures.size(); start += columns) {
      LayoutBlock row = EMPTY;
      for (PlacedNode figure : figures.subList(start, Math.min(figures.size(), start + columns))) {
        row = row.beside(of(figure), gap);
      }
      grid = grid.above(row, gap);
    }
    return grid;
  }

  /** The area that holds it and these, labels included. */
  Rect extent(Stream<Rect> more) {
    Stream<Rect> ofFigures =
        PlacedNode.flattened(figures)
            .flatMap(
                figure ->
                    Stream.concat(
                        Stream.of(figure.bounds()),
                        figure.texts().stream().map(TextBlock::bounds)));
    Stream<Rect> ofRoutes = routes.stream().flatMap(ArrowRoute::areas);
    return Stream.of(ofFigures, ofRoutes, more)
        .flatMap(Function.identity())
        .reduce(Rect::union)
        .orElseThrow();
  }

  /** Of what lies anywhere, moved to the origin with its routes and labels. */
  static LayoutBlock enclosing(List<PlacedNode> figures, List<ArrowRoute> routes) {
    Rect area = new LayoutBlock(figures, routes, 0, 0).extent(Stream.empty());
    return new LayoutBlock(figures, routes, Math.ceil(area.width()), Math.ceil(area.height()))
        .moved(new Point(-Math.floor(area.x()), -Math.floor(area.y())));
  }

  boolean isEmpty() {
    return figures.isEmpty();
  }

  /** Both centred. */
  LayoutBlock above(LayoutBlock lower, double gap) {
    double widest = Math.max(width, lower.width);
    double top = isEmpty() || lower.isEmpty() ? height : height + gap;
    return moved(new Point(Math.floor((widest - width) / 2), 0))
        .with(
            lower.moved(new Point(Math.floor((widest - lower.width) / 2), top)),
            widest,
            top + lower.height);
  }

  /** Both at the top. */
  LayoutBlock beside(LayoutBlock right, double gap) {
    double left = isEmpty() || right.isEmpty() ? width : width + gap;
    return with(
        right.moved(new Point(left, 0)), left + right.width, Math.max(height, right.height));
  }

  LayoutBlock moved(Point offset) {
    return new LayoutBlock(
        figures.stream().map(figure -> figure.moved(offset)).toList(),
        routes.stream().map(route -> route.moved(offset)).toList(),
        width,
        height);
  }

  private LayoutBlock with(LayoutBlock other, double newWidth, double newHeight) {
    return new LayoutBlock(
        Stream.concat(figures.stream(), other.figures.stream()).toList(),
        Stream.concat(routes.stream(), other.routes.stream()).toList(),
        newWidth,
        newHeight);
  }
}
