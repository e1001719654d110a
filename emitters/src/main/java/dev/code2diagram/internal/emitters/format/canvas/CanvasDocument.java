package dev.code2diagram.internal.emitters.format.canvas;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the JSON Canvas file of one diagram. */
final class CanvasDocument {
  /**
   * The factor by which positions are scaled, because a canvas uses larger text than we do and pads
   * its cards.
   */
  private static final double ZOOM = 1.8;

  private static final double MESSAGE_HEIGHT = 26;

  private final Scene scene;
  private final Diagram diagram;
  private final Palette palette;
  private final List<ObjectNode> nodes = new ArrayList<>();
  private final List<ObjectNode> edges = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();

  CanvasDocument(Scene scene, Palette palette) {
    this.scene = scene;
    this.diagram = scene.diagram();
    this.palette = palette;
  }

  String write() {
    scene.allPlacedNodes().forEach(placedNode -> ids.add(idOf(placedNode.node().id())));
    Rect page = scene.page();
    double titleHeight = scene.hasFixedPositions() ? 96 : 68;
    double top =
        scene
            .allPlacedNodes()
            .mapToDouble(placedNode -> placedNode.bounds().y())
            .min()
            .orElse(page.bottom());
    if (!(diagram.title() + diagram.subtitle()).isEmpty()) {
      card(
              "code2diagram",
              new Rect(
                  page.x() + 32,
                  Math.min(page.y() + 8, top - titleHeight - 8),
                  page.width() - 64,
                  titleHeight),
              ShapeMetadata.role("title"))
          .put("text", "## " + markdown(diagram.title()) + "\n" + markdown(diagram.subtitle()));
    }
    sections();
    scene.allPlacedNodes().forEach(this::addPlacedNode);
    scene.allRoutes().forEach(diagram.kind() == Diagram.Kind.SEQUENCE ? this::message : this::edge);
    if (!diagram.caption().isEmpty()) {
      card(
              "caption",
              new Rect(page.x() + 32, page.bottom() - 52, page.width() - 64, 44),
              ShapeMetadata.role("caption"))
          .put("text", markdown(diagram.caption()));
    }
    return "{\""
        + ShapeMetadata.FIELD
        + "\":"
        + ShapeMetadata.of(diagram)
        + ",\"nodes\":"
        + lines(nodes)
        + ",\"edges\":"
        + lines(edges)
        + "}\n";
  }

  /**
   * Adds a group for each frame of a sequence diagram, and a card for the heading of each of its
   * branches.
   */
  private void sections() {
    scene.guides().stream()
        .filter(guide -> guide.kind() == Scene.SequenceGuide.Kind.FRAME)
        .forEach(
            frame ->
                node(
                    Words.unique("frame", ids),
                    "group",
                    frame.bounds(),
                    ShapeMetadata.role("frame")));
    scene.pageTexts().stream()
        .filter(pageText -> pageText.role() == Scene.PageText.Role.SECTION)
        .map(Scene.PageText::text)
        .forEach(
            text ->
                card("section", text.bounds().grown(3), ShapeMetadata.role("section"))
                    .put("text", markdown(text.unwrapped())));
  }

  private void addPlacedNode(PlacedNode placedNode) {
    DiagramNode own = placedNode.node();
    ObjectNode metadata = ShapeMetadata.of(own);
    ObjectNode node =
        node(idOf(own.id()), own instanceof Zone ? "group" : "text", placedNode.bounds(), metadata);
    if (own instanceof Box box) {
      String title =
          box.title()
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> "**" + markdown(line) + "**")
              .map(
                  line ->
                      diagram.authored() && !box.link().isEmpty()
                          ? "[" + line + "](<" + box.link() + ">)"
                          : line)
              .collect(Collectors.joining("\n"));
      Stream<String> rows = box.compartments().stream().flatMap(List::stream).map(Box.Row::text);
      node.put(
          "text",
          Stream.concat(Stream.of(box.subtitle(), box.detail()), rows)
              .filter(line -> !line.isEmpty())
              .map(line -> "\n" + markdown(line))
              .collect(Collectors.joining("", title, "")));
      box.compartments()
          .forEach(compartment -> metadata.withArrayProperty("rows").add(compartment.size()));
    } else {
      node.put(
          "label", own.subtitle().isEmpty() ? own.title() : own.title() + " · " + own.subtitle());
      if (!own.subtitle().isEmpty()) {
        metadata.put("subtitle", own.subtitle());
      }
    }
    if (own.accent() != null || !own.nodeStyle().colour().isEmpty()) {
      node.put(
          "color",
          own.nodeStyle().colour().isEmpty()
              ? palette.shadesOf(own).border()
              : own.nodeStyle().colour());
      metadata.set("shown", node.get("color"));
    }
  }

  /**
   * Adds a message of a sequence diagram as a card that spans from sender to receiver, because a
   * canvas has no lifelines to attach an edge to.
   */
  private void message(ArrowRoute route) {
    Arrow arrow = route.arrow();
    Point from = route.points().get(0);
    Point to = route.points().get(1);
    String label = markdown(arrow.label());
    double width =
        Math.max(
            Math.abs(to.x() - from.x()),
            route.label() == null ? 0 : route.label().bounds().width() + 20);
    card(
            "message",
            arrow.kind().isNote()
                ? Rect.around(route.points())
                : new Rect(
                    Math.min(from.x(), to.x()),
                    from.y() - MESSAGE_HEIGHT + 4,
                    width,
                    MESSAGE_HEIGHT),
            ShapeMetadata.of(arrow))
        .put("text", withDirection(label, arrow, to.x() > from.x()));
  }

  private static String withDirection(String label, Arrow arrow, boolean rightwards) {
    if (arrow.kind().isNote()) {
      return label;
    }
    if (arrow.from().equals(arrow.to())) {
      return label + " ↩";
    }
    return rightwards ? label + " →" : "← " + label;
  }

  private void edge(ArrowRoute route) {
    Arrow arrow = route.arrow();
    List<Point> points = route.points();
    ObjectNode edge =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", Words.unique("edge " + arrow.from() + " > " + arrow.to(), ids))
            .put("fromNode", idOf(arrow.from()))
            .put("fromSide", side(points.get(0), points.get(1)))
            .put("toNode", idOf(arrow.to()))
            .put("toSide", side(points.get(points.size() - 1), points.get(points.size() - 2)))
            .put("toEnd", arrow.head() == Arrow.Head.NONE ? "none" : "arrow");
    Arrow.Kind kind = arrow.kind();
    if (arrow.tail() != kind.tail && arrow.tail() != Arrow.Head.NONE) {
      edge.put("fromEnd", "arrow");
    }
    String label = (CanvasWriter.wordsFor(kind) + " " + arrow.label()).strip();
    if (!label.isEmpty()) {
      edge.put("label", label);
    }
    if (kind.warns() || !arrow.colour().isEmpty()) {
      edge.put("color", palette.stroke(arrow));
    }
    edges.add(
        edge.set(
            ShapeMetadata.FIELD,
            ShapeMetadata.of(arrow)
                .put("style", English.word(arrow.line()))
                .put("head", English.word(arrow.head()))
                .put("tail", English.word(arrow.tail()))));
  }

  private static String side(Point onBorder, Point outside) {
    Point away = outside.minus(onBorder);
    return Math.abs(away.y()) > Math.abs(away.x())
        ? (away.y() > 0 ? "bottom" : "top")
        : away.x() > 0 ? "right" : "left";
  }

  private String idOf(String node) {
    return diagram.authored() ? node : "node " + node;
  }

  private ObjectNode card(String name, Rect bounds, ObjectNode metadata) {
    return node(Words.unique(name, ids), "text", bounds, metadata);
  }

  private ObjectNode node(String id, String type, Rect bounds, ObjectNode metadata) {
    double zoom = scene.hasFixedPositions() ? 1 : ZOOM;
    ObjectNode node =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", id)
            .put("type", type)
            .put("x", Math.round(zoom * bounds.x()))
            .put("y", Math.round(zoom * bounds.y()))
            .put("width", Math.round(zoom * bounds.width()))
            .put("height", Math.round(zoom * bounds.height()));
    nodes.add(node.set(ShapeMetadata.FIELD, metadata));
    return node;
  }

  /** Escapes text for Markdown. CommonMark lets a backslash escape any ASCII punctuation. */
  private static String markdown(String text) {
    return text.lines()
        .map(
            line ->
                line.replaceAll("[\\s\\p{Cc}]+", " ")
                    .strip()
                    .replaceAll("[\\p{Punct}&&[^,/()]]", "\\\\$0"))
        .collect(Collectors.joining("\n"));
  }

  private static String lines(List<ObjectNode> elements) {
    return elements.stream()
        .map(ObjectNode::toString)
        .collect(Collectors.joining(",\n", "[\n", "\n]"));
  }
}
