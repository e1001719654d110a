package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Creates the Excalidraw elements of arrows and lines. Routes become elbow arrows with fixed inner
 * segments, the only form that keeps its bends when a box is dragged.
 */
final class ArrowElements {
  private static final double GAP = 5;

  private ArrowElements() {}

  /** A shape that an arrow can be bound to. */
  record Target(ObjectNode element, Rect bounds) {}

  /**
   * Adds an arrow that is bound to two shapes, with its label.
   *
   * @param name distinguishes the arrow from others between the same shapes, so that a user's edit
   *     stays with the right one
   */
  static void addBound(
      ExcalidrawElements elements,
      ArrowRoute route,
      Target from,
      Target to,
      List<String> groups,
      String name) {
    String key = "arrow " + route.arrow().from() + " > " + route.arrow().to() + name;
    ObjectNode arrow =
        ExcalidrawElements.addMetadata(
            add(elements, key, route.arrow(), route.points(), groups),
            ShapeMetadata.of(route.arrow()));
    Point middle = setRoute(arrow, route.points(), from, to);
    ExcalidrawElements.addBackReference(from.element(), arrow);
    if (!to.equals(from)) {
      ExcalidrawElements.addBackReference(to.element(), arrow);
    }
    if (route.label() != null) {
      TextBlock label = route.label().moved(middle.minus(route.label().bounds().centre()));
      ExcalidrawElements.addMetadata(
          elements
              .addText(
                  key + " label", label, elements.colours.text(label.tone(), null), groups, arrow)
              .put("verticalAlign", "middle"),
          ShapeMetadata.role("label"));
    }
  }

  /**
   * Sets an arrow's points to a route from border to border and binds its ends. Returns where
   * Excalidraw will put its label.
   */
  static Point setRoute(ObjectNode arrow, List<Point> way, Target from, Target to) {
    List<Point> points = new ArrayList<>(way);
    int last = points.size() - 1;
    points.set(
        0, way.get(0).towards(way.get(1), Math.min(GAP, way.get(0).distanceTo(way.get(1)) / 3)));
    points.set(
        last,
        way.get(last)
            .towards(
                way.get(last - 1), Math.min(GAP, way.get(last).distanceTo(way.get(last - 1)) / 3)));
    boolean isElbowed =
        Rect.segments(way).stream().allMatch(step -> step.width() < 0.5 || step.height() < 0.5);
    setPoints(arrow.put("elbowed", isElbowed), points);
    bind(arrow, "startBinding", from, points.get(0));
    bind(arrow, "endBinding", to, points.get(last));
    arrow.putNull("fixedSegments").putNull("startIsSpecial").putNull("endIsSpecial");
    if (isElbowed && points.size() >= 4) {
      ArrayNode fixed = arrow.putArray("fixedSegments");
      for (int at = 2; at < last; at++) {
        ObjectNode segment = fixed.addObject().put("index", at);
        segment.set("start", arrow.path("points").get(at - 1).deepCopy());
        segment.set("end", arrow.path("points").get(at).deepCopy());
      }
    }
    return ArrowRoute.middleOf(points);
  }

  static ObjectNode add(
      ExcalidrawElements elements,
      String key,
      Arrow style,
      List<Point> points,
      List<String> groups) {
    return styled(
            addLine(elements, "arrow", key, points, elements.colours.stroke(style), groups), style)
        .put("elbowed", false);
  }

  /**
   * Adds a free-standing line or arrow. It is drawn in the colour {@code usual} unless it has its
   * own.
   */
  static ObjectNode addStroke(
      ExcalidrawElements elements, String key, Stroke stroke, String usual, List<String> groups) {
    Arrow style = stroke.style();
    boolean hasHead = style.head() != Arrow.Head.NONE || style.tail() != Arrow.Head.NONE;
    return styled(
            addLine(
                elements,
                hasHead ? "arrow" : "line",
                key,
                stroke.points(),
                style.colour().isEmpty() ? usual : elements.colours.stroke(style),
                groups),
            style)
        .put("backgroundColor", stroke.fill().isEmpty() ? "transparent" : stroke.fill())
        .put("roughness", 0);
  }

  static ObjectNode addLine(
      ExcalidrawElements elements,
      String type,
      String key,
      List<Point> points,
      String colour,
      List<String> groups) {
    ObjectNode line = elements.add(type, key, Rect.around(points), colour, groups);
    setPoints(line, points);
    return line.putNull("startBinding")
        .putNull("endBinding")
        .putNull("startArrowhead")
        .putNull("endArrowhead");
  }

  private static ObjectNode styled(ObjectNode line, Arrow style) {
    return line.put("strokeWidth", style.width())
        .put("strokeStyle", English.word(style.line()))
        .put("startArrowhead", head(style.tail()))
        .put("endArrowhead", head(style.head()));
  }

  private static void setPoints(ObjectNode line, List<Point> points) {
    Point start = points.get(0);
    ExcalidrawJson.place(line, Rect.around(points).at(start));
    ArrayNode relative = line.putArray("points");
    points.forEach(
        point ->
            relative
                .addArray()
                .add(ExcalidrawJson.rounded(point.x() - start.x()))
                .add(ExcalidrawJson.rounded(point.y() - start.y())));
  }

  /**
   * Binds one end of an arrow to a shape. Released versions of Excalidraw read {@code focus} and
   * {@code gap}; newer builds read {@code fixedPoint} and {@code mode}.
   */
  private static void bind(ObjectNode arrow, String end, Target target, Point point) {
    Rect box = target.bounds();
    ObjectNode binding =
        arrow
            .putObject(end)
            .put("elementId", target.element().path("id").asText())
            .put("focus", 0)
            .put("gap", GAP)
            .put("mode", "orbit");
    binding
        .putArray("fixedPoint")
        .add(ExcalidrawJson.rounded((point.x() - box.x()) / box.width()))
        .add(ExcalidrawJson.rounded((point.y() - box.y()) / box.height()));
  }

  private static @Nullable String head(Arrow.Head shape) {
    return switch (shape) {
      case NONE -> null;
      case SOLID -> "triangle";
      case HOLLOW -> "triangle_outline";
      case OPEN -> "arrow";
      case BAR -> "crowfoot_one";
      case CROW -> "crowfoot_many";
      case DIAMOND -> "diamond";
      case HOLLOW_DIAMOND -> "diamond_outline";
      case DOT -> "circle";
      case CROSS -> "bar";
    };
  }
}
