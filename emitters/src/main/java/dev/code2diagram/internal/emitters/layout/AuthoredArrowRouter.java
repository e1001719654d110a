package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.OrthogonalRouter;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finishes a drawing that someone wrote: routes the arrows that have no route yet, leads each to
 * its shape's outline, and places the labels.
 */
final class AuthoredArrowRouter {
  private AuthoredArrowRouter() {}

  /** A given route is one that needs no more work. */
  static LayoutBlock finish(
      Diagram diagram, LayoutBlock block, Map<Integer, List<Point>> given, double zoom) {
    Map<String, PlacedNode> figures = new LinkedHashMap<>();
    PlacedNode.flattened(block.figures())
        .forEach(figure -> figures.put(figure.node().id(), figure));
    Map<Arrow, Deque<ArrowRoute>> laid =
        block.routes().stream()
            .collect(
                Collectors.groupingBy(ArrowRoute::arrow, Collectors.toCollection(ArrayDeque::new)));
    var router = new OrthogonalRouter();
    block.routes().stream()
        .filter(route -> route.arrow().kind() != Arrow.Kind.UNSEEN)
        .forEach(route -> router.avoid(route.points()));
    given.values().forEach(router::avoid);
    figures.values().stream()
        .filter(figure -> figure.node() instanceof Zone)
        .forEach(zone -> router.avoid(zone.bounds()));
    Function<String, PlacedNode> figure = id -> Objects.requireNonNull(figures.get(id));
    List<ArrowRoute> routes = new ArrayList<>();
    Map<Integer, OrthogonalRouter.Wish> wishes = new LinkedHashMap<>();
    for (int at = 0; at < diagram.arrows().size(); at++) {
      Arrow arrow = diagram.arrows().get(at);
      ArrowRoute route = laid.getOrDefault(arrow, new ArrayDeque<>()).poll();
      if (given.containsKey(at)) {
        routes.add(new ArrowRoute(arrow, given.get(at), null));
      } else if (arrow.kind() != Arrow.Kind.UNSEEN && route != null) {
        routes.add(toOutlines(route, figure));
      } else if (arrow.kind() != Arrow.Kind.UNSEEN) {
        Rect from = figure.apply(arrow.from()).bounds();
        Rect to = figure.apply(arrow.to()).bounds();
        wishes.put(
            routes.size(),
            new OrthogonalRouter.Wish(from, to, obstacles(diagram, figures.values(), from, to)));
        routes.add(new ArrowRoute(arrow, List.of(), null));
      }
    }
    Iterator<List<Point>> found = router.route(List.copyOf(wishes.values())).iterator();
    wishes
        .keySet()
        .forEach(
            at ->
                routes.set(
                    at,
                    toOutlines(
                        new ArrowRoute(routes.get(at).arrow(), found.next(), null), figure)));
    List<PlacedNode> cleared =
        block.figures().stream().map(own -> withClearHeading(own, routes)).toList();
    return new LayoutBlock(
        cleared, ArrowLabelPlacer.placeAll(cleared, routes, zoom), block.width(), block.height());
  }

  /**
   * The boxes, the zones that hold neither end, and the headings of the others. Arrows cross lanes.
   */
  private static List<Rect> obstacles(
      Diagram diagram, Collection<PlacedNode> figures, Rect from, Rect to) {
    List<Rect> obstacles = new ArrayList<>();
    for (PlacedNode figure : figures) {
      Rect bounds = figure.bounds();
      if (figure.node() instanceof Zone && diagram.kind() == Diagram.Kind.SWIMLANE) {
        obstacles.add(figure.laneHeading());
      } else if (OrthogonalRouter.isObstacle(bounds, List.of(from, to))) {
        obstacles.add(bounds);
      } else if (figure.node() instanceof Zone) {
        figure.texts().forEach(text -> obstacles.add(text.bounds().grown(-6)));
      }
    }
    return obstacles;
  }

  private static ArrowRoute toOutlines(ArrowRoute route, Function<String, PlacedNode> figure) {
    List<Point> way = route.points();
    int last = way.size() - 1;
    List<Point> points = new ArrayList<>(way);
    points.set(0, onOutline(way.get(0), way.get(1), figure.apply(route.arrow().from())));
    points.set(last, onOutline(way.get(last), way.get(last - 1), figure.apply(route.arrow().to())));
    return new ArrowRoute(route.arrow(), points, route.label());
  }

  /** Where the last step of a route, carried on, meets a shape that does not fill its bounds. */
  private static Point onOutline(Point end, Point before, PlacedNode figure) {
    List<Point> corners = figure.corners();
    double reach = Math.max(figure.bounds().width(), figure.bounds().height()) / 2;
    for (int depth = 0; !corners.isEmpty() && depth <= reach; depth++) {
      Point point = end.towards(before, -depth);
      if (IntStream.range(0, corners.size())
          .allMatch(
              at -> {
                Point side = corners.get((at + 1) % corners.size()).minus(corners.get(at));
                Point away = point.minus(corners.get(at));
                return side.x() * away.y() - side.y() * away.x() >= -1e-6;
              })) {
        return point;
      }
    }
    return end;
  }

  /**
   * How far to the right a zone's heading must go to be out of the way of arrows; empty when
   * nowhere is.
   */
  static Optional<Point> slideOfHeading(PlacedNode zone, List<ArrowRoute> routes) {
    Rect heading =
        zone.texts().stream()
            .map(TextBlock::bounds)
            .reduce(Rect::union)
            .orElse(new Rect(0, 0, 0, 0).at(zone.bounds().corner()));
    List<Rect> inTheWay =
        Stream.concat(
                routes.stream().flatMap(ArrowRoute::areas),
                zone.children().stream().map(PlacedNode::bounds))
            .filter(zone.bounds()::overlaps)
            .toList();
    return DoubleStream.iterate(
            0, x -> heading.right() + x + 8 <= zone.bounds().right(), x -> x + 4)
        .mapToObj(x -> new Point(x, 0))
        .filter(offset -> inTheWay.stream().noneMatch(heading.moved(offset).grown(5)::overlaps))
        .findFirst();
  }

  private static PlacedNode withClearHeading(PlacedNode figure, List<ArrowRoute> routes) {
    if (!(figure.node() instanceof Zone)) {
      return figure;
    }
    Point slide = slideOfHeading(figure, routes).orElse(new Point(0, 0));
    return new PlacedNode(
        figure.node(),
        figure.bounds(),
        figure.texts().stream().map(text -> text.moved(slide)).toList(),
        List.of(),
        figure.children().stream().map(child -> withClearHeading(child, routes)).toList(),
        List.of());
  }
}
