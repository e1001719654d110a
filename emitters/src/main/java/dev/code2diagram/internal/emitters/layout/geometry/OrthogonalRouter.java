package dev.code2diagram.internal.emitters.layout.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Routes arrows in horizontal and vertical segments between boxes that must not move. ELK can do
 * this only through a native program.
 */
public final class OrthogonalRouter {
  private static final double[] CLEARANCES = {20, 11, 2};
  private static final int MAX_ARROWS_TO_REROUTE = 40;
  private static final double TIGHT_ROUTE_PENALTY = 90;

  /** Running over a box counts as much as running over this many arrow segments. */
  private static final int OBSTACLE_WEIGHT = 3;

  private final List<Rect> drawn = new ArrayList<>();
  private final List<Rect> borders = new ArrayList<>();
  private boolean fast;

  /** Makes later routes keep clear of the given route. */
  public void avoid(List<Point> route) {
    drawn.addAll(Rect.segments(route));
  }

  /** Makes later routes avoid running along a zone's border, and cross it as seldom as possible. */
  public void avoid(Rect zone) {
    borders.addAll(Rect.segments(zone.outline()));
  }

  /**
   * Returns whether an arrow between the given ends must go around a shape, which it must unless
   * the shape is an end, surrounds one or partly overlaps one.
   */
  public static boolean isObstacle(Rect shape, List<Rect> ends) {
    return ends.stream()
        .allMatch(end -> !end.overlaps(shape) || (end.contains(shape) && !end.equals(shape)));
  }

  /** A request to route one arrow between two boxes, around the given obstacles. */
  public record Request(Rect from, Rect to, List<Rect> obstacles) {
    private double distance() {
      return from.centre().distanceTo(to.centre());
    }
  }

  /**
   * Returns a route from border to border for each request, in the order given. Short arrows are
   * routed first, and if there are few arrows each is then routed again among the others. Where the
   * boxes leave no way through, a route runs over them.
   */
  public List<List<Point>> route(List<Request> requests) {
    List<Integer> order =
        IntStream.range(0, requests.size())
            .boxed()
            .sorted(Comparator.comparingDouble(at -> requests.get(at).distance()))
            .toList();
    List<List<Point>> routes = new ArrayList<>(Collections.nCopies(requests.size(), List.of()));
    fast = requests.size() > MAX_ARROWS_TO_REROUTE;
    for (int round = requests.size() > 1 && !fast ? 2 : 1; round > 0; round--) {
      for (int at : order) {
        Rect.segments(routes.get(at)).forEach(drawn::remove);
        routes.set(
            at,
            route(requests.get(at).from(), requests.get(at).to(), requests.get(at).obstacles()));
      }
    }
    return routes;
  }

  private List<Point> route(Rect from, Rect to, List<Rect> obstacles) {
    List<Point> route;
    if (from.equals(to)) {
      route = loop(from, obstacles);
    } else if (from.contains(to)) {
      route = reversed(outwards(to, from, obstacles));
    } else if (to.contains(from)) {
      route = outwards(from, to, obstacles);
    } else {
      route = search(from, to, obstacles);
    }
    avoid(route);
    return route;
  }

  /** Returns the route of an arrow from a box to itself, around the box's least crowded corner. */
  private List<Point> loop(Rect box, List<Rect> obstacles) {
    List<List<Point>> loops = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      int sideX = corner < 2 ? 1 : -1;
      int sideY = corner % 2 == 0 ? -1 : 1;
      Point tip = box.centre().plus(new Point(sideX * box.width() / 2, sideY * box.height() / 2));
      Point in =
          tip.minus(
              new Point(
                  sideX * Math.min(24, box.width() / 3), sideY * Math.min(14, box.height() / 3)));
      Point out = tip.plus(new Point(sideX * 24, sideY * 22));
      loops.add(
          List.of(
              new Point(tip.x(), in.y()),
              new Point(out.x(), in.y()),
              out,
              new Point(in.x(), out.y()),
              new Point(in.x(), tip.y())));
    }
    return leastCrowded(loops, obstacles);
  }

  /** Returns a route from a box to the border of the zone around it. */
  private List<Point> outwards(Rect inner, Rect outer, List<Rect> obstacles) {
    List<List<Point>> ways = new ArrayList<>();
    for (double offset : new double[] {0, AStarRouter.LANE_SPACING}) {
      Point at = inner.centre().plus(new Point(offset, offset));
      ways.add(List.of(new Point(at.x(), inner.bottom()), new Point(at.x(), outer.bottom())));
      ways.add(List.of(new Point(inner.right(), at.y()), new Point(outer.right(), at.y())));
      ways.add(List.of(new Point(inner.x(), at.y()), new Point(outer.x(), at.y())));
      ways.add(List.of(new Point(at.x(), inner.y()), new Point(at.x(), outer.y())));
    }
    List<Point> straight = leastCrowded(ways, obstacles);
    if (obstacles.stream().noneMatch(Rect.around(straight)::overlaps)) {
      return straight;
    }
    // The straight way is blocked, so search for a route to a point beyond the border and cut it
    // off at the border.
    Rect mark =
        new Rect(0, 0, 2, 2)
            .centredOn(straight.get(1).towards(straight.get(0), -3 * CLEARANCES[0]));
    List<Point> way = search(inner, mark, obstacles.stream().filter(outer::overlaps).toList());
    List<Point> inside =
        new ArrayList<>(way.stream().takeWhile(outer.grown(-0.5)::contains).toList());
    if (inside.isEmpty() || inside.size() == way.size()) {
      return straight;
    }
    Point beyond = way.get(inside.size());
    inside.add(
        new Point(
            Math.max(outer.x(), Math.min(outer.right(), beyond.x())),
            Math.max(outer.y(), Math.min(outer.bottom(), beyond.y()))));
    return inside;
  }

  private List<Point> search(Rect from, Rect to, List<Rect> obstacles) {
    Optional<AStarRouter.FoundRoute> best = Optional.empty();
    for (double clearance : CLEARANCES) {
      // A route with less clearance must be much cheaper to win, and the least clearance is a last
      // resort.
      double toBeat = best.map(way -> way.cost() - TIGHT_ROUTE_PENALTY).orElse(Double.MAX_VALUE);
      if (best.isEmpty() || (!fast && clearance > CLEARANCES[2] && toBeat > TIGHT_ROUTE_PENALTY)) {
        Optional<AStarRouter.FoundRoute> found =
            new AStarRouter(from, to, obstacles, clearance, fast).run(drawn, borders);
        best = found.filter(way -> way.cost() < toBeat).isPresent() ? found : best;
      }
    }
    return best.map(AStarRouter.FoundRoute::points).orElseGet(() -> direct(from, to));
  }

  private List<Point> leastCrowded(List<List<Point>> ways, List<Rect> obstacles) {
    return Collections.min(
        ways,
        Comparator.comparingLong(
            way -> {
              Rect room = Rect.around(way).grown(2);
              return OBSTACLE_WEIGHT * obstacles.stream().filter(room::overlaps).count()
                  + drawn.stream().filter(room::overlaps).count();
            }));
  }

  private static List<Point> direct(Rect from, Rect to) {
    return to.centre().y() > from.centre().y()
        ? List.of(new Point(from.centre().x(), from.bottom()), new Point(to.centre().x(), to.y()))
        : List.of(new Point(from.centre().x(), from.y()), new Point(to.centre().x(), to.bottom()));
  }

  private static List<Point> reversed(List<Point> points) {
    List<Point> copy = new ArrayList<>(points);
    Collections.reverse(copy);
    return copy;
  }
}
