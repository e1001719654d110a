package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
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
  private final Map<String, Arrows.Target> targets = new HashMap<>();

  Shapes(Elements elements, Theme theme) {
    this.elements = elements;
    this.theme = theme;
  }

  void level(List<Figure> figures, List<Route> routes, List<String> groups) {
    figures.forEach(figure -> figure(figure, groups));
    for (Route route : routes) {
      Arrows.addBound(
          elements,
          route,
          Objects.requireNonNull(targets.get(route.arrow().from())),
          Objects.requireNonNull(targets.get(route.arrow().to())),
          groups);
    }
  }

  /**
   * Arrows cross a lane, so it is a plain ground under a heading of its own, and each step moves
   * alone.
   */
  void lane(Figure lane) {
    Rect bounds = lane.bounds();
    outline(lane, "lane " + lane.node().id(), List.of());
    double heading = lane.texts().get(lane.texts().size() - 1).bounds().bottom() + 8 - bounds.y();
    figure(
        new Figure(
            lane.node(),
            new Rect(bounds.x(), bounds.y(), bounds.width(), heading),
            lane.texts(),
            List.of(),
            List.of(),
            List.of()),
        List.of());
  }

  /** A shape takes one label, its title; its other texts are grouped with it. */
  private void figure(Figure figure, List<String> outerGroups) {
    Node node = figure.node();
    String key = "node " + node.id();
    List<String> groups =
        Stream.concat(Stream.of(Elements.id("group " + node.id())), outerGroups.stream()).toList();
    ObjectNode shape = outline(figure, key, groups);
    shape.putObject("customData").put("node", node.id());
    targets.put(node.id(), new Arrows.Target(shape, figure.bounds()));
    for (int at = 0; at < figure.texts().size(); at++) {
      Text text = figure.texts().get(at);
      ObjectNode element =
          elements.addText(
              key + " text " + at,
              text,
              elements.colours.text(text.tone(), node.accent()),
              groups,
              at == 0 ? shape : null);
      if (figure.texts().size() == 1 && node instanceof Box && figure.rules().isEmpty()) {
        element.put("verticalAlign", "middle");
      }
    }
    List<Double> rules = figure.has(Box.Style.STORE) ? List.of(LID) : figure.rules();
    for (int at = 0; at < rules.size(); at++) {
      double y = figure.bounds().y() + rules.get(at);
      Arrows.addLine(
          elements,
          "line",
          key + " rule " + at,
          List.of(new Point(figure.bounds().x(), y), new Point(figure.bounds().right(), y)),
          elements.colours.shades(node.accent()).border(),
          groups);
    }
    // A zone of cards moves as one; in a zone with arrows, each box can be dragged on its own.
    level(figure.children(), figure.routes(), figure.routes().isEmpty() ? groups : outerGroups);
  }

  private ObjectNode outline(Figure figure, String key, List<String> groups) {
    Palette.Shades shades = elements.colours.shades(figure.node().accent());
    ObjectNode shape;
    ObjectNode drawn;
    if (figure.has(Box.Style.DECISION)) {
      // Arrows and labels bind to no polygon, so an unseen rectangle lies over it.
      List<Point> corners = figure.bounds().hexagon();
      drawn =
          Arrows.addLine(
              elements,
              "line",
              key + " outline",
              Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(),
              shades.border(),
              groups);
      shape = elements.add("rectangle", key, figure.bounds(), "transparent", groups);
    } else {
      shape = elements.add("rectangle", key, figure.bounds(), shades.border(), groups);
      drawn = shape;
      double radius =
          figure.has(Box.Style.TERMINAL)
              ? 32
              : theme.radius * (figure.node() instanceof Zone ? 2.5 : 1.5);
      if (radius > 0) {
        shape.putObject("roundness").put("type", 3).put("value", Math.round(radius));
      }
    }
    drawn
        .put(
            "backgroundColor",
            figure.has(Box.Style.CLASS) ? shades.tint() : elements.colours.fill(figure.node()))
        .put("roughness", elements.boxRoughness())
        .put("strokeWidth", theme.borderWidth + 0.5)
        .put("strokeStyle", figure.has(Box.Style.FOLDED) ? "dashed" : "solid");
    return shape;
  }
}
