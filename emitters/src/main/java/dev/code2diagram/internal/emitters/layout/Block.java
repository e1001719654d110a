package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Figures and routes that are placed relative to each other, starting at the origin. */
record Block(List<Figure> figures, List<Route> routes, double width, double height) {
  static final Block EMPTY = new Block(List.of(), List.of(), 0, 0);

  static Block of(Figure figure) {
    return new Block(List.of(figure), List.of(), figure.bounds().width(), figure.bounds().height());
  }

  /** Rows of at most this many figures, each row centred. */
  static Block grid(List<Figure> figures, int columns, double gap) {
    Block grid = EMPTY;
    for (int start = 0; start < figures.size(); start += columns) {
      Block row = EMPTY;
      for (Figure figure : figures.subList(start, Math.min(figures.size(), start + columns))) {
        row = row.beside(of(figure), gap);
      }
      grid = grid.above(row, gap);
    }
    return grid;
  }

  /** The area that holds it and these, labels included. */
  Rect extent(Stream<Rect> more) {
    Stream<Rect> ofFigures =
        Figure.flattened(figures)
            .flatMap(
                figure ->
                    Stream.concat(
                        Stream.of(figure.bounds()), figure.texts().stream().map(Text::bounds)));
    Stream<Rect> ofRoutes = routes.stream().flatMap(Route::areas);
    return Stream.of(ofFigures, ofRoutes, more)
        .flatMap(Function.identity())
        .reduce(Rect::union)
        .orElseThrow();
  }

  /** Of what lies anywhere, moved to the origin with its routes and labels. */
  static Block enclosing(List<Figure> figures, List<Route> routes) {
    Rect area = new Block(figures, routes, 0, 0).extent(Stream.empty());
    return new Block(figures, routes, Math.ceil(area.width()), Math.ceil(area.height()))
        .moved(new Point(-Math.floor(area.x()), -Math.floor(area.y())));
  }

  boolean isEmpty() {
    return figures.isEmpty();
  }

  /** Both centred. */
  Block above(Block lower, double gap) {
    double widest = Math.max(width, lower.width);
    double top = isEmpty() || lower.isEmpty() ? height : height + gap;
    return moved(new Point(Math.floor((widest - width) / 2), 0))
        .with(
            lower.moved(new Point(Math.floor((widest - lower.width) / 2), top)),
            widest,
            top + lower.height);
  }

  /** Both at the top. */
  Block beside(Block right, double gap) {
    double left = isEmpty() || right.isEmpty() ? width : width + gap;
    return with(
        right.moved(new Point(left, 0)), left + right.width, Math.max(height, right.height));
  }

  Block moved(Point offset) {
    return new Block(
        figures.stream().map(figure -> figure.moved(offset)).toList(),
        routes.stream().map(route -> route.moved(offset)).toList(),
        width,
        height);
  }

  private Block with(Block other, double newWidth, double newHeight) {
    return new Block(
        Stream.concat(figures.stream(), other.figures.stream()).toList(),
        Stream.concat(routes.stream(), other.routes.stream()).toList(),
        newWidth,
        newHeight);
  }
}
