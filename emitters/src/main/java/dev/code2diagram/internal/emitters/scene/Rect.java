package dev.code2diagram.internal.emitters.scene;

import java.util.List;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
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

  /** Touching is not overlapping. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  /** The corners of the shape that is flat above and below and pointed at the sides. */
  public List<Point> hexagon() {
    double tip = 11;
    double middle = y + height / 2;
    return List.of(
        new Point(x + tip, y),
        new Point(right() - tip, y),
        new Point(right(), middle),
        new Point(right() - tip, bottom()),
        new Point(x + tip, bottom()),
        new Point(x, middle));
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }
}
