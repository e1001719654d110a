package dev.code2diagram.internal.emitters.svg;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import java.util.List;

/**
 * Path data for routes and arrowheads. Heads are plain paths, as markers need ids that could clash.
 */
final class Paths {
  private static final double BEND_RADIUS = 9;

  private Paths() {}

  /** To a tenth of a pixel, in any locale. */
  static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** With rounded bends, ending where the head begins. */
  static String route(List<Point> points, Arrow arrow) {
    var path = new StringBuilder("M" + point(points.get(0)));
    for (int at = 1; at < points.size() - 1; at++) {
      Point before = points.get(at - 1);
      Point bend = points.get(at);
      Point after = points.get(at + 1);
      double radius =
          Math.min(BEND_RADIUS, Math.min(bend.distanceTo(before), bend.distanceTo(after)) / 2);
      path.append("L")
          .append(point(bend.towards(before, radius)))
          .append("Q")
          .append(point(bend))
          .append(" ")
          .append(point(bend.towards(after, radius)));
    }
    double inset = arrow.kind().head == Arrow.Head.OPEN ? 1 : headLength(arrow);
    return path
        + "L"
        + point(points.get(points.size() - 1).towards(points.get(points.size() - 2), inset));
  }

  static String head(List<Point> points, Arrow arrow) {
    Point before = points.get(points.size() - 2);
    Point tip = points.get(points.size() - 1).towards(before, 1.5);
    Point base = tip.towards(before, headLength(arrow));
    double spread = arrow.kind().head == Arrow.Head.HOLLOW ? 0.6 : 0.48;
    var side = new Point((base.y() - tip.y()) * spread, (tip.x() - base.x()) * spread);
    String open =
        "M"
            + point(base.plus(side))
            + "L"
            + point(tip)
            + "L"
            + point(base.plus(new Point(-side.x(), -side.y())));
    return arrow.kind().head == Arrow.Head.OPEN ? open : open + "Z";
  }

  /** The part of a rounded box above its first rule. */
  static String header(Rect box, double height, double radius) {
    String arc = "a" + number(radius) + " " + number(radius) + " 0 0 1 " + number(radius) + " ";
    return "M"
        + point(new Point(box.x(), box.y() + height))
        + "V"
        + number(box.y() + radius)
        + arc
        + number(-radius)
        + "H"
        + number(box.right() - radius)
        + arc
        + number(radius)
        + "V"
        + number(box.y() + height)
        + "Z";
  }

  private static double headLength(Arrow arrow) {
    return arrow.kind().head == Arrow.Head.HOLLOW ? 11 : 6 + arrow.width() * 1.4;
  }

  private static String point(Point point) {
    return number(point.x()) + " " + number(point.y());
  }
}
