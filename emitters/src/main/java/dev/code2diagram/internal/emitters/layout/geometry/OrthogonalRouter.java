package dev.code2diagram.internal.emitters.layout.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Routes arrows in horizontal and vertical steps between boxes that must stay where they are, which
 * ELK does only through a native program.
 */
public final class OrthogonalRouter {
  private static final double[] CLEARANCES = {20, 11, 2};
  private static final int MOST_TO_REPEAT = 40;
  private static final double SQUEEZE = 90;

  private final List<Rect> drawn = new ArrayList<>();
  private final List<Rect> borders = new ArrayList<>();
  private boolean hurries;

  /** Later routes keep clear of this one. */
  public void avoid(List<Point> route) {
    drawn.addAll(Rect.steps(route));
  }

  /** Routes do not run along this border, and cross it no more than they must. */
  public void avoid(Rect zone) {
    borders.addAll(Rect.steps(zone.outline()));
  }

  /**
   * Whether an arrow between these ends must go round the shape: it is neither an end nor around
   * one.
   */
  public static boolean isObstacle(Rect shape, List<Rect> ends) {
    return ends.stream()
        .allMatch(end -> !end.overlaps(shape) || (end.contains(shape) && !end.equals(shape)));
  }

  /** One arrow to be routed. */
  public record Wish(Rect from, Rect to, List<Rect> obstacles) {}

  /**
   * From border to border, in the order given. The short ones go first, and each of a few is then
   * routed again among the others. Where the boxes leave no way, a route runs over them.
   */
  public List<List<Point>> route(List<Wish> wishes) {
    List<Integer> order =
        IntStream.range(0, wishes.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    at -> wishes.get(at).from().centre().distanceTo(wishes.get(at).to().centre())))
            .toList();
    List<List<Point>> routes = new ArrayList<>(Collections.nCopies(wishes.size(), List.of()));
    hurries = wishes.size() > MOST_TO_REPEAT;
    for (int round = wishes.size() > 1 && !hurries ? 2 : 1; round > 0; round--) {
      for (int at : order) {
        Rect.steps(routes.get(at)).forEach(drawn::remove);
        routes.set(
            at, route(wishes.get(at).from(), wishes.get(at).to(), wishes.get(at).obstacles()));
      }
    }
    return routes;
  }

  private List<Point> route(Rect from, Rect to, List<Rect> obstacles) {
    List<Point> route =
        from.equals(to)
            ? loop(from, obstacles)
            : from.contains(to)
                ? reversed(outwards(to, from, obstacles))
                : to.contains(from) ? outwards(from, to, obstacles) : search(from, to, obstacles);
    avoid(route);
    return route;
  }

  /** Round a free corner of the box. */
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
    return freest(loops, obstacles);
  }

  /** From a box to the zone around it. */
  private List<Point> outwards(Rect inner, Rect outer, List<Rect> obstacles) {
    List<List<Point>> ways = new ArrayList<>();
    for (double offset : new double[] {0, AStarRouter.LANE}) {
      Point at = inner.centre().plus(new Point(offset, offset));
      ways.add(List.of(new Point(at.x(), inner.bottom()), new Point(at.x(), outer.bottom())));
      ways.add(List.of(new Point(inner.right(), at.y()), new Point(outer.right(), at.y())));
      ways.add(List.of(new Point(inner.x(), at.y()), new Point(outer.x(), at.y())));
      ways.add(List.of(new Point(at.x(), inner.y()), new Point(at.x(), outer.y())));
    }
    List<Point> straight = freest(ways, obstacles);
    if (obstacles.stream().noneMatch(Rect.around(straight)::overlaps)) {
      return straight;
    }
    // To a mark beyond the border, and cut off there.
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
    Optional<AStarRouter.Way> best = Optional.empty();
    for (double clearance : CLEARANCES) {
      // A narrow way must be much the better, and the narrowest is a last resort.
      double toBeat = best.map(way -> way.price() - SQUEEZE).orElse(Double.MAX_VALUE);
      if (best.isEmpty() || (!hurries && clearance > CLEARANCES[2] && toBeat > SQUEEZE)) {
        Optional<AStarRouter.Way> found =
            new AStarRouter(from, to, obstacles, clearance, hurries).run(drawn, borders);
        best = found.filter(way -> way.price() < toBeat).isPresent() ? found : best;
      }
    }
    return best.map(AStarRouter.Way::points).orElseGet(() -> direct(from, to));
  }

  private List<Point> freest(List<List<Point>> ways, List<Rect> obstacles) {
    return Collections.min(
        ways,
        Comparator.comparingLong(
            way -> {
              Rect room = Rect.around(way).grown(2);
              return 3 * obstacles.stream().filter(room::overlaps).count()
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
