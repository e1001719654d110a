package dev.code2diagram.internal.emitters.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Routes arrows in horizontal and vertical steps between boxes that must stay where they are, which
 * ELK does only through a native program. It is A* on the grid of lines that pass the boxes
 * (Wybrow, Marriott and Stuckey, Orthogonal Connector Routing, 2009), with a price on bends,
 * crossings and shared lines.
 */
public final class Router {
  private static final double[] CLEARANCES = {20, 8, 2};
  private static final double LANE = 14;
  private static final double WINDOW = 320;
  private static final int MOST_LINES = 260;
  private static final double BEND = 45;
  private static final double CROSSING = 110;
  private static final double SHARING = 8;
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  private final List<Rect> drawn = new ArrayList<>();

  /** Later routes keep clear of this one. */
  public void avoid(List<Point> route) {
    drawn.addAll(Rect.steps(route));
  }

  /** From border to border. Where the boxes leave no way, it runs over them. */
  public List<Point> route(Rect from, Rect to, List<Rect> obstacles) {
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
    for (double offset : new double[] {0, LANE}) {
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
    return DoubleStream.of(CLEARANCES)
        .mapToObj(clearance -> new Search(from, to, obstacles, clearance).run())
        .flatMap(Optional::stream)
        .findFirst()
        .orElseGet(() -> direct(from, to));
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

  /** A place on a box's border, and the heading that leads away from it. */
  private record Port(Point point, int heading, double price) {
    Point ahead(double distance) {
      return point.plus(new Point(DX[heading] * distance, DY[heading] * distance));
    }
  }

  /**
   * A crossing of the grid, reached with a heading. The last visit of a route has the port that it
   * ends at.
   */
  private record Visit(
      int column,
      int row,
      int heading,
      double paid,
      double estimate,
      Point point,
      @Nullable Visit before,
      boolean isLast) {}

  /** The search for one route. */
  private final class Search {
    private final Rect to;
    private final double clearance;
    private final List<Rect> walls = new ArrayList<>();
    private final List<Rect> lines;
    private final List<Port> starts;
    private final Map<Point, Port> ends = new HashMap<>();
    private final double[] xs;
    private final double[] ys;
    private final PriorityQueue<Visit> open =
        new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));

    Search(Rect from, Rect to, List<Rect> obstacles, double clearance) {
      this.to = to;
      this.clearance = clearance;
      Rect window = from.union(to).grown(WINDOW);
      Stream.concat(Stream.of(from, to), obstacles.stream())
          .filter(window::overlaps)
          .forEach(box -> walls.add(box.grown(clearance - 0.5)));
      lines = drawn.stream().filter(window::overlaps).toList();
      starts = ports(from, to);
      ports(to, from).forEach(port -> ends.putIfAbsent(port.ahead(clearance), port));
      xs = grid(Point::x, window);
      ys = grid(Point::y, window);
    }

    Optional<List<Point>> run() {
      for (Port port : starts) {
        Point first = port.ahead(clearance);
        var origin =
            new Visit(
                0,
                0,
                port.heading(),
                port.price() + price(Rect.spanning(port.point(), first)),
                0,
                port.point(),
                null,
                false);
        visit(
            Arrays.binarySearch(xs, first.x() + 0.0),
            Arrays.binarySearch(ys, first.y() + 0.0),
            port.heading(),
            origin.paid(),
            origin);
      }
      var done = new BitSet();
      while (!open.isEmpty()) {
        Visit here = open.remove();
        if (here.isLast()) {
          return Optional.of(corners(here));
        }
        int state = (here.column() * ys.length + here.row()) * 4 + here.heading();
        if (!done.get(state)) {
          done.set(state);
          leave(here);
        }
      }
      return Optional.empty();
    }

    private void leave(Visit here) {
      Port end = ends.get(here.point());
      if (end != null && end.heading() != here.heading()) {
        double paid =
            here.paid()
                + end.price()
                + price(Rect.spanning(here.point(), end.point()))
                + (end.heading() % 2 == here.heading() % 2 ? 0 : BEND);
        open.add(new Visit(0, 0, (end.heading() + 2) % 4, paid, paid, end.point(), here, true));
      }
      for (int heading = 0; heading < 4; heading++) {
        int column = here.column() + DX[heading];
        int row = here.row() + DY[heading];
        if (heading != (here.heading() + 2) % 4
            && column >= 0
            && row >= 0
            && column < xs.length
            && row < ys.length) {
          Rect step = Rect.spanning(here.point(), new Point(xs[column], ys[row]));
          if (isFree(step)) {
            visit(
                column,
                row,
                heading,
                here.paid()
                    + step.width()
                    + step.height()
                    + price(step)
                    + (heading == here.heading() ? 0 : BEND),
                here);
          }
        }
      }
    }

    private void visit(int column, int row, int heading, double paid, Visit before) {
      var point = new Point(xs[column], ys[row]);
      double left =
          Math.max(0, Math.max(to.x() - point.x(), point.x() - to.right()) - clearance)
              + Math.max(0, Math.max(to.y() - point.y(), point.y() - to.bottom()) - clearance);
      open.add(new Visit(column, row, heading, paid, paid + left, point, before, false));
    }

    private boolean isFree(Rect step) {
      for (Rect wall : walls) {
        if (wall.overlaps(step)) {
          return false;
        }
      }
      return true;
    }

    private double price(Rect step) {
      boolean isUpright = step.width() == 0;
      Rect band =
          isUpright
              ? new Rect(step.x() - LANE / 2, step.y(), LANE, step.height())
              : new Rect(step.x(), step.y() - LANE / 2, step.width(), LANE);
      // Shifted, so that a crossing at a point of the grid counts once.
      Rect shifted = step.moved(isUpright ? new Point(0, 0.01) : new Point(0.01, 0));
      double price = 0;
      for (Rect line : lines) {
        if ((line.width() == 0) == isUpright) {
          price += line.overlaps(band) ? SHARING * (step.width() + step.height()) : 0;
        } else {
          price += line.overlaps(shifted) ? CROSSING : 0;
        }
      }
      return price;
    }

    /** In the middle of each side, beside the middle, and opposite the other box. */
    private List<Port> ports(Rect box, Rect other) {
      List<Port> ports = new ArrayList<>();
      for (int heading = 0; heading < 4; heading++) {
        boolean isSide = heading % 2 == 0;
        Point middle =
            box.centre()
                .plus(new Point(DX[heading] * box.width() / 2, DY[heading] * box.height() / 2));
        double reach = (isSide ? box.height() : box.width()) / 2 - 8;
        double opposite =
            isSide ? other.centre().y() - middle.y() : other.centre().x() - middle.x();
        double spread = isSide ? LANE : 2 * LANE;
        for (double offset : new double[] {0, opposite, -spread, spread, -2 * spread, 2 * spread}) {
          double along = (isSide ? middle.y() : middle.x()) + offset;
          var port =
              new Port(
                  isSide
                      ? new Point(middle.x(), Math.rint(along))
                      : new Point(Math.rint(along), middle.y()),
                  heading,
                  offset == opposite
                      ? Math.min(30, 1.2 * Math.abs(offset))
                      : 1.2 * Math.abs(offset));
          if ((offset == 0 || Math.abs(offset) <= reach)
              && isFree(Rect.spanning(port.ahead(clearance), port.ahead(clearance)))) {
            ports.add(port);
          }
        }
      }
      return ports;
    }

    private double[] grid(ToDoubleFunction<Point> axis, Rect window) {
      DoubleStream passing =
          walls.stream()
              .flatMap(
                  wall ->
                      Stream.of(
                          wall.grown(0.5), wall.grown(0.5 + LANE), wall.grown(0.5 + 2 * LANE)))
              .flatMap(way -> Stream.of(way.corner(), new Point(way.right(), way.bottom())))
              .mapToDouble(axis)
              .filter(
                  line ->
                      Math.abs(line - axis.applyAsDouble(window.centre()))
                          < Math.max(window.width(), window.height()))
              .distinct()
              .limit(MOST_LINES);
      return DoubleStream.concat(
              passing,
              Stream.concat(
                      starts.stream().map(port -> port.ahead(clearance)), ends.keySet().stream())
                  .mapToDouble(axis))
          .map(line -> line + 0.0)
          .distinct()
          .sorted()
          .toArray();
    }

    private List<Point> corners(Visit last) {
      List<Point> points = new ArrayList<>(List.of(last.point()));
      for (Visit at = last; at.before() != null; at = at.before()) {
        if (at.before().heading() != at.heading() || at.before().before() == null) {
          points.add(at.before().point());
        }
      }
      return reversed(points);
    }
  }
}
