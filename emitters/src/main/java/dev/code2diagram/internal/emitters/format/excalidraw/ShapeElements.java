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

/** Boxes and zones, with the arrows that are bound to them. */
final class ShapeElements {
  private static final double LID = 7;

  private final ExcalidrawElements elements;
  private final Theme theme;
  private final Scene scene;
  private final Map<String, ArrowElements.Target> targets = new HashMap<>();

  ShapeElements(ExcalidrawElements elements, Theme theme, Scene scene) {
    this.elements = elements;
    this.theme = theme;
    this.scene = scene;
  }

  void figures(List<PlacedNode> figures, List<String> groups, String zone) {
    for (PlacedNode figure : figures) {
      if (figure.node() instanceof Zone own && own.isFrame()) {
        frame(figure);
      } else if (figure.node() instanceof Zone && scene.diagram().kind() == Diagram.Kind.SWIMLANE) {
        lane(figure);
      } else {
        figure(figure, groups, zone);
      }
    }
  }

  void routes(List<ArrowRoute> routes, List<String> groups) {
    for (ArrowRoute route : routes) {
      ArrowElements.addBound(
          elements,
          route,
          Objects.requireNonNull(targets.get(route.arrow().from())),
          Objects.requireNonNull(targets.get(route.arrow().to())),
          groups,
          // A generated label is a count, which changes while the arrow stays the same.
          scene.diagram().authored() ? " " + route.arrow().label() : "");
    }
  }

  /**
   * Arrows cross a lane, so it is a plain ground under a heading of its own, and each step moves
   * alone.
   */
  private void lane(PlacedNode lane) {
    part(outline(lane, "lane " + lane.node().id(), List.of()), "ground", lane.node());
    figure(
        new PlacedNode(
            lane.node(), lane.laneHeading(), lane.texts(), List.of(), List.of(), List.of()),
        List.of(),
        "");
    figures(lane.children(), List.of(), lane.node().id());
  }

  /** Excalidraw writes a frame's name itself, and expects a frame after its contents. */
  private void frame(PlacedNode figure) {
    int first = elements.all.size();
    figures(figure.children(), List.of(), figure.node().id());
    List<ObjectNode> contents = List.copyOf(elements.all.subList(first, elements.all.size()));
    ObjectNode frame =
        elements
            .add(
                "frame",
                "node " + figure.node().id(),
                figure.bounds(),
                elements.colours.grey().border(),
                List.of())
            .put("name", figure.node().title());
    contents.forEach(element -> element.put("frameId", ExcalidrawJson.id(frame)));
    standFor(frame, figure, "");
  }

  /** A shape takes one label, its title; its other texts are grouped with it. */
  private void figure(PlacedNode figure, List<String> outerGroups, String zone) {
    DiagramNode node = figure.node();
    String key = "node " + node.id();
    List<String> groups =
        Stream.concat(Stream.of(elements.id("group " + node.id())), outerGroups.stream()).toList();
    if (figure.has(Box.Style.TEXT)
        && figure.icon() == null
        && figure.texts().size() == 1
        && scene.diagram().kind() != Diagram.Kind.SWIMLANE) {
      TextBlock text = figure.texts().get(0);
      standFor(
          elements.addText(key, text, elements.colours.text(text.tone(), node), outerGroups, null),
          figure,
          zone);
      return;
    }
    ObjectNode shape = outline(figure, key, groups);
    standFor(shape, figure, zone);
    for (int at = 0; at < figure.texts().size(); at++) {
      TextBlock text = figure.texts().get(at);
      boolean isTitle = at == 0 && (!node.title().isBlank() || !scene.diagram().authored());
      ObjectNode element =
          elements.addText(
              key + " text " + at,
              text,
              elements.colours.text(text.tone(), node),
              groups,
              isTitle && figure.bounds().contains(text.bounds()) ? shape : null);
      long compartment =
          figure.rules().stream()
              .filter(rule -> figure.bounds().y() + rule <= text.bounds().y())
              .count();
      part(element, isTitle ? "label" : compartment > 0 ? "rows " + compartment : "subtitle", node);
      if (compartment > 0) {
        ExcalidrawJson.meaningToWrite(element).put("text", text.unwrapped());
      }
      if (figure.texts().size() == 1 && node instanceof Box && figure.rules().isEmpty()) {
        element.put("verticalAlign", figure.icon() == null ? "middle" : "bottom");
      }
    }
    List<Double> rules = figure.has(Box.Style.STORE) ? List.of(LID) : figure.rules();
    for (int at = 0; at < rules.size(); at++) {
      double y = figure.bounds().y() + rules.get(at);
      part(
          ArrowElements.addLine(
              elements,
              "line",
              key + " rule " + at,
              List.of(new Point(figure.bounds().x(), y), new Point(figure.bounds().right(), y)),
              elements.colours.shadesOf(node).border(),
              groups),
          "rule",
          node);
    }
    icon(figure, key + " icon", groups);
    // A zone of cards moves as one; in any other, each box can be dragged on its own.
    List<String> inner =
        figure.routes().isEmpty() && !scene.diagram().authored() ? groups : outerGroups;
    figures(figure.children(), inner, node.id());
    routes(figure.routes(), inner);
  }

  private void standFor(ObjectNode shape, PlacedNode figure, String zone) {
    DiagramNode node = figure.node();
    shape.withObjectProperty("customData").put("node", node.id());
    ExcalidrawElements.mean(
        shape, zone.isEmpty() ? ShapeMetadata.of(node) : ShapeMetadata.of(node).put("in", zone));
    if (scene.diagram().authored() && !node.link().isEmpty()) {
      shape.put("link", node.link());
    }
    targets.put(node.id(), new ArrowElements.Target(shape, ExcalidrawJson.bounds(shape)));
  }

  private void icon(PlacedNode figure, String key, List<String> groups) {
    DiagramNode node = figure.node();
    Icon icon = node.dress().icon();
    if (icon != null && figure.icon() != null) {
      if (!icon.image().isEmpty()) {
        part(elements.addImage(key, figure.icon(), icon.image(), groups), "icon", node);
      }
      icon.strokesIn(figure.icon())
          .forEach(
              stroke ->
                  part(
                      ArrowElements.addStroke(
                          elements, key, stroke, elements.colours.shadesOf(node).text(), groups),
                      "icon",
                      node));
    }
  }

  private static void part(ObjectNode element, String role, DiagramNode owner) {
    ExcalidrawElements.mean(element, ShapeMetadata.role(role).put("of", owner.id()));
  }

  private ObjectNode outline(PlacedNode figure, String key, List<String> groups) {
    Palette.Shades shades = elements.colours.shadesOf(figure.node());
    String type =
        figure.has(Box.Style.DIAMOND)
            ? "diamond"
            : figure.has(Box.Style.ELLIPSE) || figure.has(Box.Style.DOT) ? "ellipse" : "rectangle";
    List<Point> corners = type.equals("rectangle") ? figure.corners() : List.of();
    if (!corners.isEmpty()) {
      part(
          painted(
              ArrowElements.addLine(
                  elements,
                  "line",
                  key + " outline",
                  Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(),
                  shades.border(),
                  groups),
              figure),
          "outline",
          figure.node());
    }
    // Arrows and labels bind to no polygon, so an unseen rectangle lies over it.
    if (!corners.isEmpty() || figure.has(Box.Style.TEXT)) {
      return elements.add(type, key, figure.bounds(), "transparent", groups);
    }
    ObjectNode shape =
        painted(elements.add(type, key, figure.bounds(), shades.border(), groups), figure);
    double radius =
        figure.has(Box.Style.TERMINAL)
            ? 32
            : theme.radius * (figure.node() instanceof Zone ? 2.5 : 1.5);
    if (radius > 0 && type.equals("rectangle")) {
      shape.putObject("roundness").put("type", 3).put("value", Math.round(radius));
    }
    return shape;
  }

  private ObjectNode painted(ObjectNode shape, PlacedNode figure) {
    return shape
        .put(
            "backgroundColor",
            figure.has(Box.Style.CLASS)
                ? elements.colours.shadesOf(figure.node()).tint()
                : elements.colours.fill(figure.node()))
        .put("roughness", elements.boxRoughness())
        .put("strokeWidth", theme.borderWidth + 0.5)
        .put("strokeStyle", figure.has(Box.Style.FOLDED) ? "dashed" : "solid");
  }
}
