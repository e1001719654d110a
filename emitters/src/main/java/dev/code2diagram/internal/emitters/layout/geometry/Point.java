package dev.code2diagram.internal.emitters.layout.geometry;

/** A position in pixels, y growing downwards. */
public record Point(double x, double y) {
  public Point plus(Point offset) {
    return new Point(x + offset.x, y + offset.y);
  }

  public double distanceTo(Point other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** The point at this distance on the way to another. */
  public Point towards(Point other, double distance) {
    double share = distance / Math.max(distanceTo(other), 1e-9);
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }
}
