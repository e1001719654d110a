package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Elbow arrows with fixed inner segments: the one form that keeps its bends when a box is dragged.
 */
final class Arrows {
  private static final double GAP = 5;

  private Arrows() {}

  /** A shape that an arrow can be bound to. */
  record Target(ObjectNode element, Rect bounds) {}

  static void addBound(
      Elements elements, Route route, Target from, Target to, List<String> groups) {
    List<Point> points = new ArrayList<>(route.points());
    int last = points.size() - 1;
    points.set(0, points.get(0).towards(points.get(1), GAP));
    points.set(last, points.get(last).towards(points.get(last - 1), GAP));
    String key = "arrow " + route.arrow().from() + " > " + route.arrow().to();
    ObjectNode arrow = add(elements, key, route.arrow(), points, groups).put("elbowed", true);
    bind(arrow, "startBinding", from, points.get(0));
    bind(arrow, "endBinding", to, points.get(last));

    arrow.putNull("fixedSegments").putNull("startIsSpecial").putNull("endIsSpecial");
    if (points.size() >= 4) {
      ArrayNode fixed = arrow.putArray("fixedSegments");
      for (int at = 2; at < last; at++) {
        ObjectNode segment = fixed.addObject().put("index", at);
        segment.set("start", arrow.path("points").get(at - 1));
        segment.set("end", arrow.path("points").get(at));
      }
    }
    if (route.label() != null) {
      Text label = route.label();
      Point middle = new Route(route.arrow(), points, null).middle();
      Text centred =
          label.moved(
              new Point(
                  middle.x() - label.bounds().x() - label.bounds().width() / 2,
                  middle.y() - label.bounds().y() - label.bounds().height() / 2));
      elements
          .addText(
              key + " label", centred, elements.colours.text(label.tone(), null), groups, arrow)
          .put("verticalAlign", "middle");
    }
  }

  static ObjectNode add(
      Elements elements, String key, Arrow style, List<Point> points, List<String> groups) {
    ObjectNode arrow =
        addLine(elements, "arrow", key, points, elements.colours.stroke(style.kind()), groups);

    return arrow
        .put("strokeWidth", style.width())
        .put("strokeStyle", style.kind().dashed ? "dashed" : "solid")
        .put("startArrowhead", head(style.kind().tail))
        .put("endArrowhead", head(style.kind().head))
        .put("elbowed", false);
  }

  static ObjectNode addLine(
      Elements elements,
      String type,
      String key,
      List<Point> points,
      String colour,
      List<String> groups) {
    Point start = points.get(0);
    var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    ObjectNode line =
        elements.add(
            type,
            key,
            new Rect(start.x(), start.y(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()),
            colour,
            groups);
    ArrayNode relative = line.putArray("points");
    points.forEach(
        point ->
            relative
                .addArray()
                .add(Elements.rounded(point.x() - start.x()))
                .add(Elements.rounded(point.y() - start.y())));
    return line.putNull("startBinding")
        .putNull("endBinding")
        .putNull("startArrowhead")
        .putNull("endArrowhead");
  }

  /** Releases read focus and gap, newer builds fixedPoint and mode. */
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
        .add(Elements.rounded((point.x() - box.x()) / box.width()))
        .add(Elements.rounded((point.y() - box.y()) / box.height()));
    Elements.mirror(target.element(), arrow);
  }

  private static @Nullable String head(Arrow.Head shape) {
    return switch (shape) {
      case NONE -> null;
      case SOLID -> "triangle";
      case HOLLOW -> "triangle_outline";
      case OPEN -> "arrow";
      case BAR -> "crowfoot_one";
      case CROW -> "crowfoot_many";
    };
  }
}
