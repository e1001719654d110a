package dev.code2diagram.internal.emitters.layout.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** An axis-aligned rectangle, in pixels. */
public record Rect(double x, double y, double width, double height) {

  private static final double DEGREES_PER_ARC_STEP = 15;

  public static Rect spanning(Point a, Point b) {
    return new Rect(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.abs(a.x() - b.x()),
        Math.abs(a.y() - b.y()));
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Rect moved(Point offset) {
    return new Rect(x + offset.x(), y + offset.y(), width, height);
  }

  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Returns whether two rectangles overlap. Rectangles that only touch do not. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public Point corner() {
    return new Point(x, y);
  }

  public Rect at(Point corner) {
    return new Rect(corner.x(), corner.y(), width, height);
  }

  public Rect centredOn(Point centre) {
    return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public double area() {
    return width * height;
  }

  /** Returns whether another rectangle lies inside this one. The border counts as inside. */
  public boolean contains(Rect other) {
    return x <= other.x && y <= other.y && other.right() <= right() && other.bottom() <= bottom();
  }

  public boolean contains(Point point) {
    return contains(spanning(point, point));
  }

  public Rect union(Rect other) {
    return spanning(
        new Point(Math.min(x, other.x), Math.min(y, other.y)),
        new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
  }

  /** Returns the smallest rectangle that holds all the points. There must be at least one point. */
  public static Rect around(List<Point> points) {
    return points.stream().map(point -> spanning(point, point)).reduce(Rect::union).orElseThrow();
  }

  /** Returns the bounding rectangle of each segment of a polyline. */
  public static List<Rect> segments(List<Point> line) {
    return IntStream.range(1, line.size())
        .mapToObj(at -> spanning(line.get(at - 1), line.get(at)))
        .toList();
  }

  /**
   * Returns points along the ellipse inscribed in this rectangle, between two angles. The angles
   * are in degrees, clockwise from the right.
   */
  public List<Point> arc(double from, double to) {
    int steps = (int) Math.ceil(Math.abs(to - from) / DEGREES_PER_ARC_STEP);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> Math.toRadians(from + (to - from) * step / steps))
        .mapToObj(
            angle ->
                new Point(StrictMath.cos(angle) * width / 2, StrictMath.sin(angle) * height / 2))
        .map(centre()::plus)
        .toList();
  }

  /** Returns the four corners as a closed polyline, with the first corner repeated at the end. */
  public List<Point> outline() {
    return List.of(
        corner(),
        new Point(right(), y),
        new Point(right(), bottom()),
        new Point(x, bottom()),
        corner());
  }
}
