package dev.code2diagram.internal.emitters.layout.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for one route: A* on the grid of lines that pass the boxes (Wybrow, Marriott and
 * Stuckey, Orthogonal Connector Routing, 2009), with a price on bends, crossings and shared lines.
 */
final class AStarRouter {
  /** Between lines that run side by side. */
  static final double LANE = 14;

  private static final double WINDOW = 320;
  private static final int MOST_LINES = 200;
  private static final double BEND = 110;
  private static final double CROSSING = 170;
  private static final double SHARING = 8;
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  record Way(List<Point> points, double price) {}

  /** A place on a box's border, and the heading that leads away from it. */
  private record Port(Point point, int heading, double price) {
    Point ahead(double distance) {
      return point.plus(new Point(DX[heading] * distance, DY[heading] * distance));
    }
  }

  /** A crossing of the grid, reached with a heading; or a port, whose column is -1. */
  private record Visit(
      int column,
      int row,
      int heading,
      double paid,
      double estimate,
      Point point,
      @Nullable Visit before) {}

  private final Rect to;
  private final Rect window;
  private final double clearance;
  private final double greed;
  private final List<Rect> walls;
  private final List<Port> starts;
  private final Map<Point, Port> ends = new HashMap<>();
  private final double[] xs;
  private final double[] ys;

  /**
   * Beyond its length, the price of the step from each crossing to the right, and of that
   * downwards.
   */
  private final double[][] prices;

  private final BitSet done = new BitSet();
  private final PriorityQueue<Visit> open =
      new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));

  /** In a hurry it finds a fair way, and not the best. */
  AStarRouter(Rect from, Rect to, List<Rect> obstacles, double clearance, boolean hurries) {
    this.to = to;
    this.clearance = clearance;
    greed = hurries ? 2.5 : 1;
    window = from.union(to).grown(WINDOW);
    walls =
        Stream.concat(Stream.of(from, to), obstacles.stream())
            .filter(window::overlaps)
            .map(box -> box.grown(clearance - 0.5))
            .toList();
    starts = ports(from, to);
    ports(to, from).forEach(port -> ends.putIfAbsent(port.ahead(clearance), port));
    xs = grid(Point::x);
    ys = grid(Point::y);
    prices = new double[2][xs.length * ys.length];
  }

  /** Among the steps of other routes and of zones' borders. */
  Optional<Way> run(List<Rect> lines, List<Rect> borders) {
    if (starts.isEmpty() || ends.isEmpty()) {
      return Optional.empty();
    }
    List<Rect> near = lines.stream().filter(window::overlaps).toList();
    walls.forEach(
        wall ->
            IntStream.of(0, 1).forEach(axis -> charge(axis, wall, Double.POSITIVE_INFINITY, 0)));
    near.forEach(line -> charge(line, CROSSING));
    borders.stream().filter(window::overlaps).forEach(border -> charge(border, CROSSING / 8));
    ends.replaceAll((point, port) -> priced(port, near));
    for (Port port : starts) {
      Point first = port.ahead(clearance);
      var origin =
          new Visit(-1, 0, port.heading(), priced(port, near).price(), 0, port.point(), null);
      visit(
          Arrays.binarySearch(xs, first.x() + 0.0),
          Arrays.binarySearch(ys, first.y() + 0.0),
          port.heading(),
          origin.paid(),
          origin);
    }
    while (!open.isEmpty()) {
      Visit here = open.remove();
      if (here.column() < 0) {
        return Optional.of(new Way(corners(here), here.paid()));
      }
      if (!done.get(state(here.column(), here.row(), here.heading()))) {
        done.set(state(here.column(), here.row(), here.heading()));
        leave(here);
      }
    }
    return Optional.empty();
  }

  private void leave(Visit here) {
    Port end = ends.get(here.point());
    if (end != null && end.heading() != here.heading()) {
      double paid =
          here.paid() + end.price() + (end.heading() % 2 == here.heading() % 2 ? 0 : BEND);
      open.add(new Visit(-1, 0, (end.heading() + 2) % 4, paid, paid, end.point(), here));
    }
    for (int heading = 0; heading < 4; heading++) {
      int column = here.column() + DX[heading];
      int row = here.row() + DY[heading];
      if (heading != (here.heading() + 2) % 4
          && column >= 0
          && row >= 0
          && column < xs.length
          && row < ys.length
          && !done.get(state(column, row, heading))) {
        double price =
            prices[heading % 2][
                    Math.min(column, here.column()) * ys.length + Math.min(row, here.row())]
                + Math.abs(xs[column] - here.point().x())
                + Math.abs(ys[row] - here.point().y());
        if (Double.isFinite(price)) {
          visit(
              column,
              row,
              heading,
              here.paid() + price + (heading == here.heading() ? 0 : BEND),
              here);
        }
      }
    }
  }

  private int state(int column, int row, int heading) {
    return (column * ys.length + row) * 4 + heading;
  }

  private void visit(int column, int row, int heading, double paid, Visit before) {
    var point = new Point(xs[column], ys[row]);
    double left =
        Math.max(0, Math.max(to.x() - point.x(), point.x() - to.right()) - clearance)
            + Math.max(0, Math.max(to.y() - point.y(), point.y() - to.bottom()) - clearance);
    open.add(new Visit(column, row, heading, paid, paid + greed * left, point, before));
  }

  private void charge(Rect line, double crossing) {
    int along = line.width() == 0 ? 1 : 0;
    charge(along, band(line), 0, SHARING);
    // Shifted, so that a crossing at a point of the grid counts once.
    charge(
        1 - along, line.moved(along == 1 ? new Point(0.01, 0) : new Point(0, 0.01)), crossing, 0);
  }

  /** Adds to the price of each step to the right, for axis 0, or downwards that meets the area. */
  private void charge(int axis, Rect area, double once, double byLength) {
    for (int column = before(xs, area.x());
        column < xs.length - 1 + axis && xs[column] < area.right();
        column++) {
      for (int row = before(ys, area.y());
          row < ys.length - axis && ys[row] < area.bottom();
          row++) {
        double right = xs[column + 1 - axis];
        double bottom = ys[row + axis];
        if (right > area.x() && bottom > area.y()) {
          prices[axis][column * ys.length + row] +=
              once + byLength * (right - xs[column] + bottom - ys[row]);
        }
      }
    }
  }

  private static int before(double[] lines, double place) {
    int found = Arrays.binarySearch(lines, place);
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  /** What is too near to run beside a line. */
  private static Rect band(Rect line) {
    return line.width() == 0
        ? new Rect(line.x() - LANE / 2, line.y(), LANE, line.height())
        : new Rect(line.x(), line.y() - LANE / 2, line.width(), LANE);
  }

  private Port priced(Port port, List<Rect> lines) {
    Rect stub = band(Rect.spanning(port.point(), port.ahead(clearance)));
    return new Port(
        port.point(),
        port.heading(),
        port.price() + 2 * CROSSING * lines.stream().filter(stub::overlaps).count());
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
      double opposite = isSide ? other.centre().y() - middle.y() : other.centre().x() - middle.x();
      double spread = isSide ? LANE : 2 * LANE;
      for (double offset : new double[] {0, opposite, -spread, spread, -2 * spread, 2 * spread}) {
        double along = Math.rint((isSide ? middle.y() : middle.x()) + offset);
        var port =
            new Port(
                isSide ? new Point(middle.x(), along) : new Point(along, middle.y()),
                heading,
                Math.min(offset == opposite ? 30 : BEND, 1.2 * Math.abs(offset)));
        if ((offset == 0 || Math.abs(offset) <= reach)
            && walls.stream().noneMatch(wall -> wall.contains(port.ahead(clearance)))) {
          ports.add(port);
        }
      }
    }
    return ports;
  }

  /**
   * Along the walls and in two lanes beyond them, thinned out if that is too many, and through the
   * ports.
   */
  private double[] grid(ToDoubleFunction<Point> axis) {
    double[] passing =
        walls.stream()
            .flatMap(
                wall ->
                    Stream.of(wall.grown(0.5), wall.grown(0.5 + LANE), wall.grown(0.5 + 2 * LANE)))
            .flatMap(way -> Stream.of(way.corner(), new Point(way.right(), way.bottom())))
            .mapToDouble(axis)
            .sorted()
            .distinct()
            .toArray();
    int kept = Math.min(MOST_LINES, passing.length);
    return DoubleStream.concat(
            IntStream.range(0, kept)
                .mapToDouble(at -> passing[at * (passing.length - 1) / (kept - 1)]),
            Stream.concat(
                    starts.stream().map(port -> port.ahead(clearance)), ends.keySet().stream())
                .mapToDouble(axis))
        .map(line -> line + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private static List<Point> corners(Visit last) {
    Deque<Point> points = new ArrayDeque<>(List.of(last.point()));
    for (Visit at = last; at.before() != null; at = at.before()) {
      if (at.before().heading() != at.heading() || at.before().before() == null) {
        points.push(at.before().point());
      }
    }
    return List.copyOf(points);
  }
}
