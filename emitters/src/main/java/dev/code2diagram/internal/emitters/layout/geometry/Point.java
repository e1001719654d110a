package dev.code2diagram.internal.emitters.layout.geometry;

/** A position in pixels, with y growing downwards. */
public record Point(double x, double y) {
  public Point plus(Point offset) {
    return new Point(x + offset.x, y + offset.y);
  }

  public double distanceTo(Point other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** Returns the point that lies the given distance from this one in the direction of another. */
  public Point towards(Point other, double distance) {
    double share = distance / Math.max(distanceTo(other), 1e-9);
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }
}
