package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Icon;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Meaning;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import dev.code2diagram.internal.emitters.scene.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Boxes and zones, with the arrows that are bound to them. */
final class Shapes {
  private static final double LID = 7;

  private final Elements elements;
  private final Theme theme;
  private final Scene scene;
  private final Map<String, Arrows.Target> targets = new HashMap<>();

  Shapes(Elements elements, Theme theme, Scene scene) {
    this.elements = elements;
    this.theme = theme;
    this.scene = scene;
  }

  void figures(List<Figure> figures, List<String> groups, String zone) {
    for (Figure figure : figures) {
      if (figure.node() instanceof Zone own && own.isFrame()) {
        frame(figure);
      } else if (figure.node() instanceof Zone && scene.diagram().kind() == Diagram.Kind.SWIMLANE) {
        lane(figure);
      } else {
        figure(figure, groups, zone);
      }
    }
  }

  void routes(List<Route> routes, List<String> groups) {
    for (Route route : routes) {
      Arrows.addBound(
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
  private void lane(Figure lane) {
    part(outline(lane, "lane " + lane.node().id(), List.of()), "ground", lane.node());
    figure(
        new Figure(lane.node(), lane.laneHeading(), lane.texts(), List.of(), List.of(), List.of()),
        List.of(),
        "");
    figures(lane.children(), List.of(), lane.node().id());
  }

  /** Excalidraw writes a frame's name itself, and expects a frame after its contents. */
  private void frame(Figure figure) {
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
    contents.forEach(element -> element.put("frameId", Scenes.id(frame)));
    standFor(frame, figure, "");
  }

  /** A shape takes one label, its title; its other texts are grouped with it. */
  private void figure(Figure figure, List<String> outerGroups, String zone) {
    Node node = figure.node();
    String key = "node " + node.id();
    List<String> groups =
        Stream.concat(Stream.of(elements.id("group " + node.id())), outerGroups.stream()).toList();
    if (figure.has(Box.Style.TEXT)
        && figure.icon() == null
        && figure.texts().size() == 1
        && scene.diagram().kind() != Diagram.Kind.SWIMLANE) {
      Text text = figure.texts().get(0);
      standFor(
          elements.addText(key, text, elements.colours.text(text.tone(), node), outerGroups, null),
          figure,
          zone);
      return;
    }
    ObjectNode shape = outline(figure, key, groups);
    standFor(shape, figure, zone);
    for (int at = 0; at < figure.texts().size(); at++) {
      Text text = figure.texts().get(at);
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
        Scenes.meaningToWrite(element).put("text", text.unwrapped());
      }
      if (figure.texts().size() == 1 && node instanceof Box && figure.rules().isEmpty()) {
        element.put("verticalAlign", figure.icon() == null ? "middle" : "bottom");
      }
    }
    List<Double> rules = figure.has(Box.Style.STORE) ? List.of(LID) : figure.rules();
    for (int at = 0; at < rules.size(); at++) {
      double y = figure.bounds().y() + rules.get(at);
      part(
          Arrows.addLine(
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

  private void standFor(ObjectNode shape, Figure figure, String zone) {
    Node node = figure.node();
    shape.withObjectProperty("customData").put("node", node.id());
    Elements.mean(shape, zone.isEmpty() ? Meaning.of(node) : Meaning.of(node).put("in", zone));
    if (scene.diagram().authored() && !node.link().isEmpty()) {
      shape.put("link", node.link());
    }
    targets.put(node.id(), new Arrows.Target(shape, Scenes.bounds(shape)));
  }

  private void icon(Figure figure, String key, List<String> groups) {
    Node node = figure.node();
    Icon icon = node.dress().icon();
    if (icon != null && figure.icon() != null) {
      if (!icon.image().isEmpty()) {
        part(elements.addImage(key, figure.icon(), icon.image(), groups), "icon", node);
      }
      icon.strokesIn(figure.icon())
          .forEach(
              stroke ->
                  part(
                      Arrows.addStroke(
                          elements, key, stroke, elements.colours.shadesOf(node).text(), groups),
                      "icon",
                      node));
    }
  }

  private static void part(ObjectNode element, String role, Node owner) {
    Elements.mean(element, Meaning.role(role).put("of", owner.id()));
  }

  private ObjectNode outline(Figure figure, String key, List<String> groups) {
    Palette.Shades shades = elements.colours.shadesOf(figure.node());
    String type =
        figure.has(Box.Style.DIAMOND)
            ? "diamond"
            : figure.has(Box.Style.ELLIPSE) || figure.has(Box.Style.DOT) ? "ellipse" : "rectangle";
    List<Point> corners = type.equals("rectangle") ? figure.corners() : List.of();
    if (!corners.isEmpty()) {
      part(
          painted(
              Arrows.addLine(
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

  private ObjectNode painted(ObjectNode shape, Figure figure) {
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
