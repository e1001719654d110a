package dev.code2diagram.internal.emitters.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import dev.code2diagram.internal.model.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the places of the boxes. The format has no bends, dashes or UML heads, so labels say what
 * those would.
 */
public final class CanvasWriter implements DiagramWriter {
  /** A canvas sets its text larger than we do, and pads its cards. */
  private static final double ZOOM = 1.8;

  private static final double MESSAGE_HEIGHT = 26;

  @Override
  public byte[] write(Scene scene, Look look) {
    Palette palette = look.palette();
    Diagram diagram = scene.diagram();
    List<ObjectNode> nodes = new ArrayList<>();
    List<ObjectNode> edges = new ArrayList<>();
    nodes.add(
        node("code2diagram", "text", new Rect(32, 8, scene.width() - 64, 68))
            .put("text", "## " + markdown(diagram.title()) + "\n" + markdown(diagram.subtitle())));
    scene.guides().stream()
        .filter(guide -> guide.kind() == Scene.Guide.Kind.FRAME)
        .forEach(
            frame ->
                nodes.add(
                    node("frame " + nodes.size(), "group", frame.bounds())
                        .put("label", heading(scene, frame.bounds()))));
    scene.allFigures().forEach(figure -> nodes.add(figure(figure, palette)));
    for (Route route : scene.allRoutes().toList()) {
      if (diagram.kind() == Diagram.Kind.SEQUENCE) {
        nodes.add(message(route, "message " + nodes.size()));
      } else {
        edges.add(edge(route, palette));
      }
    }
    if (!diagram.caption().isEmpty()) {
      nodes.add(
          node("caption", "text", new Rect(32, scene.height() - 52, scene.width() - 64, 44))
              .put("text", markdown(diagram.caption())));
    }
    return ("{\"nodes\":" + lines(nodes) + ",\"edges\":" + lines(edges) + "}\n").getBytes(UTF_8);
  }

  private static ObjectNode figure(Figure figure, Palette palette) {
    Node own = figure.node();
    ObjectNode node =
        node("node " + own.id(), own instanceof Zone ? "group" : "text", figure.bounds());
    if (own instanceof Box box) {
      Stream<String> rows = box.compartments().stream().flatMap(List::stream).map(Box.Row::text);
      node.put(
          "text",
          Stream.concat(Stream.of(box.subtitle(), box.detail()), rows)
              .filter(line -> !line.isEmpty())
              .map(line -> "\n" + markdown(line))
              .collect(Collectors.joining("", "**" + markdown(box.title()) + "**", "")));
    } else {
      node.put(
          "label", own.subtitle().isEmpty() ? own.title() : own.title() + " · " + own.subtitle());
    }
    return own.accent() == null ? node : node.put("color", palette.shades(own.accent()).border());
  }

  /**
   * With no lifelines to attach to, a message is a card that spans from its sender to its receiver.
   */
  private static ObjectNode message(Route route, String id) {
    Point from = route.points().get(0);
    Point to = route.points().get(1);
    String label = markdown(route.arrow().label());
    return node(
            id,
            "text",
            new Rect(
                Math.min(from.x(), to.x()),
                from.y() - MESSAGE_HEIGHT + 4,
                Math.abs(to.x() - from.x()),
                MESSAGE_HEIGHT))
        .put("text", to.x() > from.x() ? label + " →" : "← " + label);
  }

  private static String heading(Scene scene, Rect frame) {
    return scene.texts().stream()
        .filter(text -> new Rect(frame.x(), frame.y(), 12, 12).overlaps(text.bounds()))
        .map(Text::unwrapped)
        .findFirst()
        .orElse("");
  }

  private static ObjectNode edge(Route route, Palette palette) {
    Arrow arrow = route.arrow();
    List<Point> points = route.points();
    ObjectNode edge =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", "edge " + arrow.from() + " > " + arrow.to())
            .put("fromNode", "node " + arrow.from())
            .put("fromSide", side(points.get(0), points.get(1)))
            .put("toNode", "node " + arrow.to())
            .put("toSide", side(points.get(points.size() - 1), points.get(points.size() - 2)))
            .put("toEnd", arrow.kind().head == Arrow.Head.NONE ? "none" : "arrow");
    boolean needsWords =
        arrow.kind().head == Arrow.Head.HOLLOW
            || arrow.kind().tail != Arrow.Head.NONE
            || arrow.kind() == Arrow.Kind.READS
            || arrow.kind() == Arrow.Kind.WRITES;
    String label =
        ((needsWords ? Prose.word(arrow.kind()).replace('-', ' ') : "") + " " + arrow.label())
            .strip();
    if (!label.isEmpty()) {
      edge.put("label", label);
    }
    return arrow.kind().warns() ? edge.put("color", palette.warning()) : edge;
  }

  private static String side(Point onBorder, Point outside) {
    if (onBorder.x() == outside.x()) {
      return outside.y() > onBorder.y() ? "bottom" : "top";
    }
    return outside.x() > onBorder.x() ? "right" : "left";
  }

  private static ObjectNode node(String id, String type, Rect bounds) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("id", id)
        .put("type", type)
        .put("x", Math.round(ZOOM * bounds.x()))
        .put("y", Math.round(ZOOM * bounds.y()))
        .put("width", Math.round(ZOOM * bounds.width()))
        .put("height", Math.round(ZOOM * bounds.height()));
  }

  /** CommonMark lets a backslash escape any ASCII punctuation. */
  private static String markdown(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").replaceAll("[\\p{Punct}&&[^,/()]]", "\\\\$0");
  }

  private static String lines(List<ObjectNode> elements) {
    return elements.stream()
        .map(ObjectNode::toString)
        .collect(Collectors.joining(",\n", "[\n", "\n]"));
  }
}
