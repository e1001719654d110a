package dev.code2diagram.internal.emitters.format.svg;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Builds SVG path data for routes, arrowheads and shapes. Arrowheads are plain paths, because SVG
 * markers need ids, which could clash between diagrams in one page.
 */
final class SvgPaths {
  static final double GRID = 24;

  private static final double BEND_RADIUS = 9;
  private static final double CYLINDER_LID_HEIGHT = 5;

  private SvgPaths() {}

  /** Formats a number to a tenth of a pixel, independently of the locale. */
  static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** Returns the path of an arrow's line, with rounded bends and stopping where its head begins. */
  static String route(List<Point> points, Arrow arrow) {
    var path =
        new StringBuilder(
            "M" + point(points.get(0).towards(points.get(1), inset(arrow, arrow.tail()))));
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
    return path
        + "L"
        + point(
            points
                .get(points.size() - 1)
                .towards(points.get(points.size() - 2), inset(arrow, arrow.head())));
  }

  /**
   * Returns the path of an arrowhead at {@code end}, for a line that arrives from {@code before}.
   */
  static String head(Point before, Point end, Arrow arrow, Arrow.Head shape) {
    Point tip = end.towards(before, shape == Arrow.Head.CROW ? 0 : 1.5);
    Point base =
        end.towards(before, shape == Arrow.Head.CROW ? 12 : 1.5 + headLength(arrow, shape));
    double spread =
        shape == Arrow.Head.SOLID || shape == Arrow.Head.OPEN || shape == Arrow.Head.CROSS
            ? 0.48
            : 0.6;
    var side = new Point((base.y() - tip.y()) * spread, (tip.x() - base.x()) * spread);
    BiFunction<Point, Point, String> fork =
        (wide, narrow) ->
            "M" + point(wide.plus(side)) + "L" + point(narrow) + "L" + point(wide.minus(side));
    Point middle = tip.towards(base, tip.distanceTo(base) / 2);
    return switch (shape) {
      case NONE -> "";
      case OPEN -> fork.apply(base, tip);
      case SOLID, HOLLOW -> fork.apply(base, tip) + "Z";
      case BAR -> fork.apply(base, base);
      case CROW -> fork.apply(tip, base);
      case DIAMOND, HOLLOW_DIAMOND ->
          fork.apply(base, tip) + "L" + point(base.plus(base.minus(tip))) + "Z";
      case DOT -> polygon(new Rect(0, 0, 8, 8).centredOn(middle).arc(0, 345));
      case CROSS -> fork.apply(base, middle) + fork.apply(tip, middle);
    };
  }

  static String line(List<Point> points) {
    return points.stream().map(SvgPaths::point).collect(Collectors.joining("L", "M", ""));
  }

  /** Returns the path of a rounded box's header, which is the part above its first divider. */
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

  static String polygon(List<Point> corners) {
    return line(corners) + "Z";
  }

  /** Returns the path of a database cylinder: its body, then the front edge of its lid. */
  static String cylinder(Rect box) {
    String arc = "A" + number(box.width() / 2) + " " + number(CYLINDER_LID_HEIGHT) + " 0 0 ";
    String left = point(new Point(box.x(), box.y() + CYLINDER_LID_HEIGHT));
    String right = point(new Point(box.right(), box.y() + CYLINDER_LID_HEIGHT));
    return "M"
        + left
        + arc
        + "1 "
        + right
        + "V"
        + number(box.bottom() - CYLINDER_LID_HEIGHT)
        + arc
        + "1 "
        + point(new Point(box.x(), box.bottom() - CYLINDER_LID_HEIGHT))
        + "ZM"
        + right
        + arc
        + "1 "
        + left;
  }

  /**
   * Returns the path of horizontal grid lines across the page, and of vertical ones too if {@code
   * columns} is true.
   */
  static String grid(Rect page, boolean columns) {
    var path = new StringBuilder();
    for (double y = page.y() + GRID / 2; y < page.bottom(); y += GRID) {
      path.append("M")
          .append(point(new Point(page.x() + (columns ? 0 : GRID / 2), y)))
          .append("H")
          .append(number(page.right()));
    }
    for (double x = page.x() + GRID / 2; columns && x < page.right(); x += GRID) {
      path.append("M")
          .append(point(new Point(x, page.y())))
          .append("V")
          .append(number(page.bottom()));
    }
    return path.toString();
  }

  private static double headLength(Arrow arrow, Arrow.Head shape) {
    return shape == Arrow.Head.HOLLOW ? 11 : 6 + arrow.width() * 1.4;
  }

  /** Returns how far short of its end a line stops to leave room for its head. */
  private static double inset(Arrow arrow, Arrow.Head shape) {
    return switch (shape) {
      case SOLID, HOLLOW -> headLength(arrow, shape);
      case NONE -> 0;
      default -> 1;
    };
  }

  private static String point(Point point) {
    return number(point.x()) + " " + number(point.y());
  }
}
