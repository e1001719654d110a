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
 * Finds the route of one arrow by A* search on a grid of lines that pass the boxes (Wybrow,
 * Marriott and Stuckey, Orthogonal Connector Routing, 2009). Bends, crossings and running along
 * another line add to a route's cost.
 */
final class AStarRouter {
  /** The distance between lines that run side by side. */
  static final double LANE_SPACING = 14;

  private static final double SEARCH_MARGIN = 320;
  private static final int MAX_GRID_LINES = 200;

  // Costs are in pixels: each is the length of the detour that is worth taking to avoid it.
  private static final double BEND_COST = 110;
  private static final double CROSSING_COST = 170;
  private static final double SHARED_LINE_COST_PER_PIXEL = 8;
  private static final double BORDER_CROSSING_COST = CROSSING_COST / 8;
  private static final double OFF_CENTRE_COST_PER_PIXEL = 1.2;
  private static final double MAX_FACING_PORT_COST = 30;

  private static final double FAST_HEURISTIC_WEIGHT = 2.5;

  // A heading is an index into these arrays: right, down, left, up.
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  record FoundRoute(List<Point> points, double cost) {}

  /**
   * A point on a box's border where a route may start or end, with the heading that leads away from
   * the box.
   */
  private record Port(Point point, int heading, double cost) {
    Point ahead(double distance) {
      return point.plus(new Point(DX[heading] * distance, DY[heading] * distance));
    }
  }

  /**
   * A search state: a grid point and the heading with which it was reached. A column of -1 marks a
   * port instead of a grid point.
   */
  private record Visit(
      int column,
      int row,
      int heading,
      double costSoFar,
      double estimate,
      Point point,
      @Nullable Visit before) {}

  private final Rect to;
  private final Rect window;
  private final double clearance;
  private final double heuristicWeight;
  private final List<Rect> walls;
  private final List<Port> starts;
  private final Map<Point, Port> ends = new HashMap<>();
  private final double[] xs;
  private final double[] ys;

  /**
   * The cost, on top of its length, of the step from each grid point to the right (index 0) and
   * downwards (index 1).
   */
  private final double[][] stepCosts;

  private final BitSet done = new BitSet();
  private final PriorityQueue<Visit> open =
      new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));

  /**
   * Prepares a search between two boxes.
   *
   * @param clearance the distance to keep from every box
   * @param fast whether to use weighted A*, which gives up the cheapest route for speed
   */
  AStarRouter(Rect from, Rect to, List<Rect> obstacles, double clearance, boolean fast) {
    this.to = to;
    this.clearance = clearance;
    heuristicWeight = fast ? FAST_HEURISTIC_WEIGHT : 1;
    window = from.union(to).grown(SEARCH_MARGIN);
    walls =
        Stream.concat(Stream.of(from, to), obstacles.stream())
            .filter(window::overlaps)
            .map(box -> box.grown(clearance - 0.5))
            .toList();
    starts = ports(from, to);
    ports(to, from).forEach(port -> ends.putIfAbsent(port.ahead(clearance), port));
    xs = grid(Point::x);
    ys = grid(Point::y);
    stepCosts = new double[2][xs.length * ys.length];
  }

  /**
   * Returns the cheapest route found, or empty if the boxes leave no way through.
   *
   * @param lines the segments of other routes
   * @param borders the segments of the borders of zones
   */
  Optional<FoundRoute> run(List<Rect> lines, List<Rect> borders) {
    if (starts.isEmpty() || ends.isEmpty()) {
      return Optional.empty();
    }
    List<Rect> near = lines.stream().filter(window::overlaps).toList();
    walls.forEach(
        wall ->
            IntStream.of(0, 1).forEach(axis -> addCost(axis, wall, Double.POSITIVE_INFINITY, 0)));
    near.forEach(line -> addCost(line, CROSSING_COST));
    borders.stream()
        .filter(window::overlaps)
        .forEach(border -> addCost(border, BORDER_CROSSING_COST));
    ends.replaceAll((point, port) -> withCrossingCost(port, near));
    for (Port port : starts) {
      Point first = port.ahead(clearance);
      var origin =
          new Visit(
              -1, 0, port.heading(), withCrossingCost(port, near).cost(), 0, port.point(), null);
      enqueue(
          Arrays.binarySearch(xs, first.x() + 0.0),
          Arrays.binarySearch(ys, first.y() + 0.0),
          port.heading(),
          origin.costSoFar(),
          origin);
    }
    while (!open.isEmpty()) {
      Visit here = open.remove();
      if (here.column() < 0) {
        return Optional.of(new FoundRoute(corners(here), here.costSoFar()));
      }
      if (!done.get(state(here.column(), here.row(), here.heading()))) {
        done.set(state(here.column(), here.row(), here.heading()));
        expand(here);
      }
    }
    return Optional.empty();
  }

  private void expand(Visit here) {
    Port end = ends.get(here.point());
    if (end != null && end.heading() != here.heading()) {
      double costSoFar =
          here.costSoFar() + end.cost() + (end.heading() % 2 == here.heading() % 2 ? 0 : BEND_COST);
      open.add(new Visit(-1, 0, (end.heading() + 2) % 4, costSoFar, costSoFar, end.point(), here));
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
        double cost =
            stepCosts[heading % 2][
                    Math.min(column, here.column()) * ys.length + Math.min(row, here.row())]
                + Math.abs(xs[column] - here.point().x())
                + Math.abs(ys[row] - here.point().y());
        if (Double.isFinite(cost)) {
          enqueue(
              column,
              row,
              heading,
              here.costSoFar() + cost + (heading == here.heading() ? 0 : BEND_COST),
              here);
        }
      }
    }
  }

  private int state(int column, int row, int heading) {
    return (column * ys.length + row) * 4 + heading;
  }

  private void enqueue(int column, int row, int heading, double costSoFar, Visit before) {
    var point = new Point(xs[column], ys[row]);
    double left =
        Math.max(0, Math.max(to.x() - point.x(), point.x() - to.right()) - clearance)
            + Math.max(0, Math.max(to.y() - point.y(), point.y() - to.bottom()) - clearance);
    open.add(
        new Visit(
            column, row, heading, costSoFar, costSoFar + heuristicWeight * left, point, before));
  }

  private void addCost(Rect line, double crossing) {
    int along = line.width() == 0 ? 1 : 0;
    addCost(along, band(line), 0, SHARED_LINE_COST_PER_PIXEL);
    // The line is shifted slightly, so that a crossing exactly at a grid point counts only once.
    addCost(
        1 - along, line.moved(along == 1 ? new Point(0.01, 0) : new Point(0, 0.01)), crossing, 0);
  }

  /**
   * Adds to the cost of each grid step that meets the area. Axis 0 selects the horizontal steps and
   * axis 1 the vertical ones.
   */
  private void addCost(int axis, Rect area, double once, double byLength) {
    for (int column = lineBefore(xs, area.x());
        column < xs.length - 1 + axis && xs[column] < area.right();
        column++) {
      for (int row = lineBefore(ys, area.y());
          row < ys.length - axis && ys[row] < area.bottom();
          row++) {
        double right = xs[column + 1 - axis];
        double bottom = ys[row + axis];
        if (right > area.x() && bottom > area.y()) {
          stepCosts[axis][column * ys.length + row] +=
              once + byLength * (right - xs[column] + bottom - ys[row]);
        }
      }
    }
  }

  private static int lineBefore(double[] lines, double place) {
    int found = Arrays.binarySearch(lines, place);
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  /** Returns the strip around a line in which a parallel line would be too close. */
  private static Rect band(Rect line) {
    return line.width() == 0
        ? new Rect(line.x() - LANE_SPACING / 2, line.y(), LANE_SPACING, line.height())
        : new Rect(line.x(), line.y() - LANE_SPACING / 2, line.width(), LANE_SPACING);
  }

  private Port withCrossingCost(Port port, List<Rect> lines) {
    Rect stub = band(Rect.spanning(port.point(), port.ahead(clearance)));
    return new Port(
        port.point(),
        port.heading(),
        port.cost() + 2 * CROSSING_COST * lines.stream().filter(stub::overlaps).count());
  }

  /**
   * Returns the candidate ports of a box. Each side has one in its middle, some beside the middle,
   * and one opposite the other box.
   */
  private List<Port> ports(Rect box, Rect other) {
    List<Port> ports = new ArrayList<>();
    for (int heading = 0; heading < 4; heading++) {
      boolean isSide = heading % 2 == 0;
      Point middle =
          box.centre()
              .plus(new Point(DX[heading] * box.width() / 2, DY[heading] * box.height() / 2));
      double reach = (isSide ? box.height() : box.width()) / 2 - 8;
      double opposite = isSide ? other.centre().y() - middle.y() : other.centre().x() - middle.x();
      double spread = isSide ? LANE_SPACING : 2 * LANE_SPACING;
      for (double offset : new double[] {0, opposite, -spread, spread, -2 * spread, 2 * spread}) {
        double along = Math.rint((isSide ? middle.y() : middle.x()) + offset);
        var port =
            new Port(
                isSide ? new Point(middle.x(), along) : new Point(along, middle.y()),
                heading,
                Math.min(
                    offset == opposite ? MAX_FACING_PORT_COST : BEND_COST,
                    OFF_CENTRE_COST_PER_PIXEL * Math.abs(offset)));
        if ((offset == 0 || Math.abs(offset) <= reach)
            && walls.stream().noneMatch(wall -> wall.contains(port.ahead(clearance)))) {
          ports.add(port);
        }
      }
    }
    return ports;
  }

  /**
   * Returns the coordinates of the grid lines on one axis. Lines run along each obstacle and in two
   * lanes beyond it (thinned out if there are too many), and through every port.
   */
  private double[] grid(ToDoubleFunction<Point> axis) {
    double[] passing =
        walls.stream()
            .flatMap(
                wall ->
                    Stream.of(
                        wall.grown(0.5),
                        wall.grown(0.5 + LANE_SPACING),
                        wall.grown(0.5 + 2 * LANE_SPACING)))
            .flatMap(way -> Stream.of(way.corner(), new Point(way.right(), way.bottom())))
            .mapToDouble(axis)
            .sorted()
            .distinct()
            .toArray();
    int kept = Math.min(MAX_GRID_LINES, passing.length);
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
