package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Creates the Excalidraw elements of boxes and zones, and binds the arrows between them. */
final class ShapeElements {
  private static final double CYLINDER_LID_HEIGHT = 7;

  private final ExcalidrawElements elements;
  private final Theme theme;
  private final Scene scene;
  private final Map<String, ArrowElements.Target> targets = new HashMap<>();

  ShapeElements(ExcalidrawElements elements, Theme theme, Scene scene) {
    this.elements = elements;
    this.theme = theme;
    this.scene = scene;
  }

  void addNodes(List<PlacedNode> placedNodes, List<String> groups, String zone) {
    for (PlacedNode placedNode : placedNodes) {
      if (placedNode.node() instanceof Zone own && own.isFrame()) {
        frame(placedNode);
      } else if (placedNode.node() instanceof Zone
          && scene.diagram().kind() == Diagram.Kind.SWIMLANE) {
        lane(placedNode);
      } else {
        addShape(placedNode, groups, zone);
      }
    }
  }

  void addArrows(List<ArrowRoute> routes, List<String> groups) {
    for (ArrowRoute route : routes) {
      ArrowElements.addBound(
          elements,
          route,
          Objects.requireNonNull(targets.get(route.arrow().from())),
          Objects.requireNonNull(targets.get(route.arrow().to())),
          groups,
          // A generated label is a count that can change, so it must not be part of the arrow's id.
          scene.diagram().authored() ? " " + route.arrow().label() : "");
    }
  }

  /**
   * Adds a swimlane as a plain background with a separate heading shape, because arrows cross it.
   * Each of its steps can be dragged on its own.
   */
  private void lane(PlacedNode lane) {
    markAsPart(outline(lane, "lane " + lane.node().id(), List.of()), "ground", lane.node());
    addShape(
        new PlacedNode(
            lane.node(), lane.laneHeading(), lane.texts(), List.of(), List.of(), List.of()),
        List.of(),
        "");
    addNodes(lane.children(), List.of(), lane.node().id());
  }

  /**
   * Adds a zone as an Excalidraw frame. Excalidraw draws a frame's name itself, and expects the
   * frame to come after its contents.
   */
  private void frame(PlacedNode placedNode) {
    int first = elements.all.size();
    addNodes(placedNode.children(), List.of(), placedNode.node().id());
    List<ObjectNode> contents = List.copyOf(elements.all.subList(first, elements.all.size()));
    ObjectNode frame =
        elements
            .add(
                "frame",
                "node " + placedNode.node().id(),
                placedNode.bounds(),
                elements.colours.grey().border(),
                List.of())
            .put("name", placedNode.node().title());
    contents.forEach(element -> element.put("frameId", ExcalidrawJson.id(frame)));
    linkToNode(frame, placedNode, "");
  }

  /**
   * Adds a box or zone with its contents. A shape can have only one bound label, which is its
   * title; its other texts are grouped with it.
   */
  private void addShape(PlacedNode placedNode, List<String> outerGroups, String zone) {
    DiagramNode node = placedNode.node();
    String key = "node " + node.id();
    List<String> groups =
        Stream.concat(Stream.of(elements.id("group " + node.id())), outerGroups.stream()).toList();
    if (placedNode.has(Box.Style.TEXT)
        && placedNode.icon() == null
        && placedNode.texts().size() == 1
        && scene.diagram().kind() != Diagram.Kind.SWIMLANE) {
      TextBlock text = placedNode.texts().get(0);
      linkToNode(
          elements.addText(key, text, elements.colours.text(text.tone(), node), outerGroups, null),
          placedNode,
          zone);
      return;
    }
    ObjectNode shape = outline(placedNode, key, groups);
    linkToNode(shape, placedNode, zone);
    for (int at = 0; at < placedNode.texts().size(); at++) {
      TextBlock text = placedNode.texts().get(at);
      boolean isTitle = at == 0 && (!node.title().isBlank() || !scene.diagram().authored());
      ObjectNode element =
          elements.addText(
              key + " text " + at,
              text,
              elements.colours.text(text.tone(), node),
              groups,
              isTitle && placedNode.bounds().contains(text.bounds()) ? shape : null);
      long compartment =
          placedNode.dividers().stream()
              .filter(rule -> placedNode.bounds().y() + rule <= text.bounds().y())
              .count();
      markAsPart(
          element, isTitle ? "label" : compartment > 0 ? "rows " + compartment : "subtitle", node);
      if (compartment > 0) {
        ExcalidrawJson.writableMetadata(element).put("text", text.unwrapped());
      }
      if (placedNode.texts().size() == 1
          && node instanceof Box
          && placedNode.dividers().isEmpty()) {
        element.put("verticalAlign", placedNode.icon() == null ? "middle" : "bottom");
      }
    }
    List<Double> dividers =
        placedNode.has(Box.Style.STORE) ? List.of(CYLINDER_LID_HEIGHT) : placedNode.dividers();
    for (int at = 0; at < dividers.size(); at++) {
      double y = placedNode.bounds().y() + dividers.get(at);
      markAsPart(
          ArrowElements.addLine(
              elements,
              "line",
              key + " rule " + at,
              List.of(
                  new Point(placedNode.bounds().x(), y), new Point(placedNode.bounds().right(), y)),
              elements.colours.shadesOf(node).border(),
              groups),
          "rule",
          node);
    }
    icon(placedNode, key + " icon", groups);
    // A zone of cards moves as one; in any other zone, each box can be dragged on its own.
    List<String> inner =
        placedNode.routes().isEmpty() && !scene.diagram().authored() ? groups : outerGroups;
    addNodes(placedNode.children(), inner, node.id());
    addArrows(placedNode.routes(), inner);
  }

  private void linkToNode(ObjectNode shape, PlacedNode placedNode, String zone) {
    DiagramNode node = placedNode.node();
    shape.withObjectProperty("customData").put("node", node.id());
    ExcalidrawElements.addMetadata(
        shape, zone.isEmpty() ? ShapeMetadata.of(node) : ShapeMetadata.of(node).put("in", zone));
    if (scene.diagram().authored() && !node.link().isEmpty()) {
      shape.put("link", node.link());
    }
    targets.put(node.id(), new ArrowElements.Target(shape, ExcalidrawJson.bounds(shape)));
  }

  private void icon(PlacedNode placedNode, String key, List<String> groups) {
    DiagramNode node = placedNode.node();
    Icon icon = node.nodeStyle().icon();
    if (icon != null && placedNode.icon() != null) {
      if (!icon.image().isEmpty()) {
        markAsPart(elements.addImage(key, placedNode.icon(), icon.image(), groups), "icon", node);
      }
      icon.strokesIn(placedNode.icon())
          .forEach(
              stroke ->
                  markAsPart(
                      ArrowElements.addStroke(
                          elements, key, stroke, elements.colours.shadesOf(node).text(), groups),
                      "icon",
                      node));
    }
  }

  private static void markAsPart(ObjectNode element, String role, DiagramNode owner) {
    ExcalidrawElements.addMetadata(element, ShapeMetadata.role(role).put("of", owner.id()));
  }

  private ObjectNode outline(PlacedNode placedNode, String key, List<String> groups) {
    Palette.Shades shades = elements.colours.shadesOf(placedNode.node());
    String type = elementType(placedNode);
    List<Point> corners = type.equals("rectangle") ? placedNode.corners() : List.of();
    if (!corners.isEmpty()) {
      markAsPart(
          painted(
              ArrowElements.addLine(
                  elements,
                  "line",
                  key + " outline",
                  Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(),
                  shades.border(),
                  groups),
              placedNode),
          "outline",
          placedNode.node());
    }
    // Arrows and labels cannot bind to a polygon, so an invisible rectangle is laid over it.
    if (!corners.isEmpty() || placedNode.has(Box.Style.TEXT)) {
      return elements.add(type, key, placedNode.bounds(), "transparent", groups);
    }
    ObjectNode shape =
        painted(elements.add(type, key, placedNode.bounds(), shades.border(), groups), placedNode);
    double radius =
        placedNode.has(Box.Style.TERMINAL)
            ? 32
            : theme.radius * (placedNode.node() instanceof Zone ? 2.5 : 1.5);
    if (radius > 0 && type.equals("rectangle")) {
      shape.putObject("roundness").put("type", 3).put("value", Math.round(radius));
    }
    return shape;
  }

  private ObjectNode painted(ObjectNode shape, PlacedNode placedNode) {
    return shape
        .put(
            "backgroundColor",
            placedNode.has(Box.Style.CLASS)
                ? elements.colours.shadesOf(placedNode.node()).tint()
                : elements.colours.fill(placedNode.node()))
        .put("roughness", elements.boxRoughness())
        .put("strokeWidth", theme.borderWidth + 0.5)
        .put("strokeStyle", placedNode.has(Box.Style.FOLDED) ? "dashed" : "solid");
  }

  private static String elementType(PlacedNode placedNode) {
    if (placedNode.has(Box.Style.DIAMOND)) {
      return "diamond";
    }
    return placedNode.has(Box.Style.ELLIPSE) || placedNode.has(Box.Style.DOT)
        ? "ellipse"
        : "rectangle";
  }
}
