package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.NamedColours;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts Excalidraw shapes and lines into plain polylines, for decoration and icons. */
final class ExcalidrawStrokeConverter {
  private static final int STEPS_OF_A_CURVE = 6;

  private static final double SAME_POINT_DISTANCE = 0.05;

  /** A line whose ends are nearer than this counts as a closed shape that can be filled. */
  private static final double CLOSING_DISTANCE = 10;

  private ExcalidrawStrokeConverter() {}

  /**
   * Returns an element as a stroke, or empty for text, images and elements that are invisible or
   * have no size.
   */
  static Optional<Stroke> stroke(JsonValue element) {
    List<Point> points = points(element);
    JsonNode json = element.json;
    boolean isClosed =
        points.size() > 3
            && points.get(0).distanceTo(points.get(points.size() - 1)) < CLOSING_DISTANCE;
    String fill =
        NamedColours.ofLine(
            NamedColours.parse(json.path("backgroundColor").asText())
                .filter(colour -> isClosed)
                .orElse(""));
    // Our fills are always opaque and solid, so a translucent or hatched fill becomes a paler
    // colour.
    double density =
        Math.max(0, Math.min(1, json.path("opacity").asDouble(100) / 100))
            * (json.path("fillStyle").asText("solid").equals("solid") ? 1 : 0.5);
    fill = fill.isEmpty() ? "" : Palette.mixed(fill, "#ffffff", 1 - density);
    String ink = json.path("strokeColor").asText();
    if (points.size() < 2 || (ink.equals("transparent") && fill.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Stroke(
            points,
            new Arrow(
                "",
                "",
                Arrow.Kind.CONTAINS,
                "",
                strength(json),
                line(json),
                tail(json),
                head(json),
                ink.equals("transparent") ? fill : NamedColours.ofLine(NamedColours.ofInk(ink))),
            fill));
  }

  /**
   * Returns the points of an element's outline or path, with its rotation applied and repeated
   * points removed.
   */
  static List<Point> points(JsonValue element) {
    Rect box = element.bounds();
    element.get("points").items().forEach(point -> point.items().forEach(JsonValue::number));
    List<Point> corners =
        switch (element.get("type").text()) {
          case "ellipse" -> box.arc(0, 360);
          case "diamond" -> closed(Box.Style.DIAMOND.corners(box));
          case "rectangle" -> box.outline();
          default ->
              element.json.hasNonNull("roundness") && !element.json.path("elbowed").asBoolean()
                  ? curved(ExcalidrawJson.points(element.json))
                  : ExcalidrawJson.points(element.json);
        };
    double angle = element.get("angle").number();
    Point centre = corners.isEmpty() ? box.centre() : Rect.around(corners).centre();
    List<Point> points = new ArrayList<>();
    for (Point corner : corners) {
      Point arm = corner.minus(centre);
      Point point =
          angle == 0
              ? corner
              : centre.plus(
                  new Point(
                      arm.x() * StrictMath.cos(angle) - arm.y() * StrictMath.sin(angle),
                      arm.x() * StrictMath.sin(angle) + arm.y() * StrictMath.cos(angle)));
      if (points.isEmpty()
          || points.get(points.size() - 1).distanceTo(point) > SAME_POINT_DISTANCE) {
        points.add(point);
      }
    }
    return points;
  }

  static Arrow.Line line(JsonNode element) {
    return Objects.requireNonNullElse(
        GraphKeywords.storedConstant(Arrow.Line.class, element.path("strokeStyle").asText()),
        Arrow.Line.SOLID);
  }

  static double strength(JsonNode element) {
    return Math.max(0, Math.min(1, (element.path("strokeWidth").asDouble() - 1.25) / 1.75));
  }

  static Arrow.Head tail(JsonNode element) {
    return end(element.path("startArrowhead").asText(""));
  }

  /**
   * Returns the head at the end of a line. An arrow that names no head has Excalidraw's default.
   */
  static Arrow.Head head(JsonNode element) {
    return end(
        element.has("endArrowhead") || !element.path("type").asText().equals("arrow")
            ? element.path("endArrowhead").asText("")
            : "arrow");
  }

  private static Arrow.Head end(String name) {
    return switch (name) {
      case "" -> Arrow.Head.NONE;
      case "triangle" -> Arrow.Head.SOLID;
      case "triangle_outline" -> Arrow.Head.HOLLOW;
      case "diamond" -> Arrow.Head.DIAMOND;
      case "diamond_outline" -> Arrow.Head.HOLLOW_DIAMOND;
      case "dot", "circle", "circle_outline" -> Arrow.Head.DOT;
      case "bar" -> Arrow.Head.CROSS;
      default ->
          name.endsWith("many")
              ? Arrow.Head.CROW
              : name.endsWith("one") ? Arrow.Head.BAR : Arrow.Head.OPEN;
    };
  }

  private static List<Point> closed(List<Point> corners) {
    return Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
  }

  /** Returns points along the Catmull-Rom spline that Excalidraw draws through the given points. */
  private static List<Point> curved(List<Point> through) {
    if (through.size() < 3) {
      return through;
    }
    List<Point> points = new ArrayList<>(List.of(through.get(0)));
    for (int at = 1; at < through.size(); at++) {
      List<Point> near =
          List.of(
              through.get(Math.max(0, at - 2)),
              through.get(at - 1),
              through.get(at),
              through.get(Math.min(through.size() - 1, at + 1)));
      for (int step = 1; step <= STEPS_OF_A_CURVE; step++) {
        double t = (double) step / STEPS_OF_A_CURVE;
        double[] weights = {
          t * (t * (2 - t) - 1) / 2,
          (t * t * (3 * t - 5) + 2) / 2,
          t * (t * (4 - 3 * t) + 1) / 2,
          t * t * (t - 1) / 2
        };
        points.add(weightedSum(near, weights));
      }
    }
    return points;
  }

  /** Returns an icon made of the elements' outlines, or empty if they have none. */
  static Optional<Icon> icon(List<JsonValue> elements) {
    List<Stroke> strokes =
        elements.stream()
            .flatMap(element -> stroke(element).stream())
            .map(
                stroke -> {
                  Arrow style = stroke.style();
                  return new Stroke(
                      stroke.points(),
                      new Arrow(
                          "",
                          "",
                          style.kind(),
                          "",
                          0,
                          style.line(),
                          Arrow.Head.NONE,
                          Arrow.Head.NONE,
                          style.colour()),
                      stroke.fill());
                })
            .toList();
    return strokes.stream()
        .map(stroke -> Rect.around(stroke.points()).grown(0.5))
        .reduce(Rect::union)
        .map(frame -> new Icon("", frame, strokes, ""));
  }

  private static Point weightedSum(List<Point> points, double[] weights) {
    return IntStream.range(0, weights.length)
        .mapToObj(
            at -> new Point(points.get(at).x() * weights[at], points.get(at).y() * weights[at]))
        .reduce(Point::plus)
        .orElseThrow();
  }
}
