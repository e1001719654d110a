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
 * Finishes the layout of an authored diagram (one that a user wrote or drew): routes the arrows
 * that have no route yet, extends each arrow to its shape's outline, and places the labels.
 */
final class AuthoredArrowRouter {
  private AuthoredArrowRouter() {}

  /**
   * Returns the block with every visible arrow routed and labelled.
   *
   * @param given routes that are already final, by the index of their arrow
   */
  static LayoutBlock finish(
      Diagram diagram, LayoutBlock block, Map<Integer, List<Point>> given, double zoom) {
    Map<String, PlacedNode> placedNodes = new LinkedHashMap<>();
    PlacedNode.flattened(block.placedNodes())
        .forEach(placedNode -> placedNodes.put(placedNode.node().id(), placedNode));
    Map<Arrow, Deque<ArrowRoute>> alreadyRouted =
        block.routes().stream()
            .collect(
                Collectors.groupingBy(ArrowRoute::arrow, Collectors.toCollection(ArrayDeque::new)));
    var router = new OrthogonalRouter();
    block.routes().stream()
        .filter(route -> route.arrow().kind() != Arrow.Kind.UNSEEN)
        .forEach(route -> router.avoid(route.points()));
    given.values().forEach(router::avoid);
    placedNodes.values().stream()
        .filter(placedNode -> placedNode.node() instanceof Zone)
        .forEach(zone -> router.avoid(zone.bounds()));
    Function<String, PlacedNode> placedNode = id -> Objects.requireNonNull(placedNodes.get(id));
    List<ArrowRoute> routes = new ArrayList<>();
    Map<Integer, OrthogonalRouter.Request> requests = new LinkedHashMap<>();
    for (int at = 0; at < diagram.arrows().size(); at++) {
      Arrow arrow = diagram.arrows().get(at);
      ArrowRoute route = alreadyRouted.getOrDefault(arrow, new ArrayDeque<>()).poll();
      if (given.containsKey(at)) {
        routes.add(new ArrowRoute(arrow, given.get(at), null));
      } else if (arrow.kind() != Arrow.Kind.UNSEEN && route != null) {
        routes.add(extendToOutlines(route, placedNode));
      } else if (arrow.kind() != Arrow.Kind.UNSEEN) {
        Rect from = placedNode.apply(arrow.from()).bounds();
        Rect to = placedNode.apply(arrow.to()).bounds();
        requests.put(
            routes.size(),
            new OrthogonalRouter.Request(
                from, to, obstacles(diagram, placedNodes.values(), from, to)));
        routes.add(new ArrowRoute(arrow, List.of(), null));
      }
    }
    Iterator<List<Point>> found = router.route(List.copyOf(requests.values())).iterator();
    for (int at : requests.keySet()) {
      routes.set(
          at,
          extendToOutlines(new ArrowRoute(routes.get(at).arrow(), found.next(), null), placedNode));
    }
    List<PlacedNode> cleared =
        block.placedNodes().stream().map(own -> withClearHeading(own, routes)).toList();
    return new LayoutBlock(
        cleared, ArrowLabelPlacer.placeAll(cleared, routes, zoom), block.width(), block.height());
  }

  /**
   * Returns what an arrow must go around: other boxes, the zones that hold neither of its ends, and
   * the headings of the remaining zones. An arrow may cross a swimlane, but not its heading.
   */
  private static List<Rect> obstacles(
      Diagram diagram, Collection<PlacedNode> placedNodes, Rect from, Rect to) {
    List<Rect> obstacles = new ArrayList<>();
    for (PlacedNode placedNode : placedNodes) {
      Rect bounds = placedNode.bounds();
      if (placedNode.node() instanceof Zone && diagram.kind() == Diagram.Kind.SWIMLANE) {
        obstacles.add(placedNode.laneHeading());
      } else if (OrthogonalRouter.isObstacle(bounds, List.of(from, to))) {
        obstacles.add(bounds);
      } else if (placedNode.node() instanceof Zone) {
        placedNode.texts().forEach(text -> obstacles.add(text.bounds().grown(-6)));
      }
    }
    return obstacles;
  }

  private static ArrowRoute extendToOutlines(
      ArrowRoute route, Function<String, PlacedNode> placedNode) {
    List<Point> way = route.points();
    int last = way.size() - 1;
    List<Point> points = new ArrayList<>(way);
    points.set(0, onOutline(way.get(0), way.get(1), placedNode.apply(route.arrow().from())));
    points.set(
        last, onOutline(way.get(last), way.get(last - 1), placedNode.apply(route.arrow().to())));
    return new ArrowRoute(route.arrow(), points, route.label());
  }

  /**
   * Extends the last segment of a route until it meets the outline of a shape that does not fill
   * its bounding box, such as a diamond, and returns that point.
   */
  private static Point onOutline(Point end, Point before, PlacedNode placedNode) {
    List<Point> corners = placedNode.corners();
    double reach = Math.max(placedNode.bounds().width(), placedNode.bounds().height()) / 2;
    for (int depth = 0; !corners.isEmpty() && depth <= reach; depth++) {
      Point point = end.towards(before, -depth);
      if (isInside(point, corners)) {
        return point;
      }
    }
    return end;
  }

  /** Returns whether a point lies in or on a convex polygon whose corners run clockwise. */
  private static boolean isInside(Point point, List<Point> corners) {
    return IntStream.range(0, corners.size())
        .allMatch(
            at -> {
              Point side = corners.get((at + 1) % corners.size()).minus(corners.get(at));
              Point away = point.minus(corners.get(at));
              return side.x() * away.y() - side.y() * away.x() >= -1e-6;
            });
  }

  /**
   * Returns how far to the right a zone's heading must move to be clear of arrows and boxes, or
   * empty if no position is clear.
   */
  static Optional<Point> headingShift(PlacedNode zone, List<ArrowRoute> routes) {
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

  private static PlacedNode withClearHeading(PlacedNode placedNode, List<ArrowRoute> routes) {
    if (!(placedNode.node() instanceof Zone)) {
      return placedNode;
    }
    Point slide = headingShift(placedNode, routes).orElse(new Point(0, 0));
    return new PlacedNode(
        placedNode.node(),
        placedNode.bounds(),
        placedNode.texts().stream().map(text -> text.moved(slide)).toList(),
        List.of(),
        placedNode.children().stream().map(child -> withClearHeading(child, routes)).toList(),
        List.of());
  }
}
