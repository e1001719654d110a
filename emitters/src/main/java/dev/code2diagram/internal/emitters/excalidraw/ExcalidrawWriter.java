package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Writes a scene for Excalidraw, which makes its own dark scheme from the light colours. */
public final class ExcalidrawWriter implements DiagramWriter {
  private static final Palette COLOURS = Palette.LIGHT;

  @Override
  public String extension() {
    return "excalidraw";
  }

  @Override
  public String write(Scene scene) {
    var elements = new Elements();
    scene.guides().forEach(guide -> guide(guide, elements));
    boolean isSequence = scene.diagram().kind() == Diagram.Kind.SEQUENCE;
    level(scene.figures(), isSequence ? List.of() : scene.routes(), List.of(), elements);
    if (isSequence) {
      scene.routes().forEach(route -> message(route, elements));
    }
    scene.samples().forEach(sample -> sample(sample, elements));
    scene
        .texts()
        .forEach(
            text ->
                elements.addText(
                    "text " + text.unwrapped(),
                    text,
                    COLOURS.text(text.tone(), null),
                    List.of(),
                    null));

    var lines = new StringJoiner(",\n");
    elements.all.forEach(element -> lines.add(element.toString()));
    return "{\"type\":\"excalidraw\",\"version\":2,\"source\":\"code2diagram\",\"elements\":[\n"
        + lines
        + "\n],\"appState\":{\"viewBackgroundColor\":\""
        + COLOURS.paper()
        + "\"},\"files\":{}}\n";
  }

  private static void level(
      List<Figure> figures, List<Route> routes, List<String> groups, Elements elements) {
    Map<String, Arrows.Target> targets = new HashMap<>();
    figures.forEach(
        figure ->
            targets.put(
                figure.node().id(),
                new Arrows.Target(figure(figure, groups, elements), figure.bounds())));
    for (Route route : routes) {
      Arrows.addBound(
          elements,
          route,
          Objects.requireNonNull(targets.get(route.arrow().from())),
          Objects.requireNonNull(targets.get(route.arrow().to())),
          groups);
    }
  }

  /** A shape takes one label, its title; its other texts are grouped with it. */
  private static ObjectNode figure(Figure figure, List<String> outerGroups, Elements elements) {
    Node node = figure.node();
    String key = "node " + node.id();
    List<String> groups =
        Stream.concat(Stream.of(Elements.id("group " + node.id())), outerGroups.stream()).toList();
    Palette.Shades shades = COLOURS.shades(node.accent());
    ObjectNode shape = elements.add("rectangle", key, figure.bounds(), shades.border(), groups);
    shape
        .put("backgroundColor", figure.has(Box.Style.CLASS) ? shades.tint() : COLOURS.fill(node))
        .put("roughness", 1)
        .put("strokeWidth", 1.5)
        .put("strokeStyle", figure.has(Box.Style.FOLDED) ? "dashed" : "solid");
    shape.putObject("roundness").put("type", 3).put("value", node instanceof Zone ? 20 : 12);
    shape.putObject("customData").put("node", node.id());

    for (int at = 0; at < figure.texts().size(); at++) {
      Text text = figure.texts().get(at);
      ObjectNode element =
          elements.addText(
              key + " text " + at,
              text,
              COLOURS.text(text.tone(), node.accent()),
              groups,
              at == 0 ? shape : null);
      if (figure.texts().size() == 1 && node instanceof Box && figure.rules().isEmpty()) {
        element.put("verticalAlign", "middle");
      }
    }
    for (int at = 0; at < figure.rules().size(); at++) {
      double y = figure.bounds().y() + figure.rules().get(at);
      Arrows.addLine(
          elements,
          "line",
          key + " rule " + at,
          List.of(new Point(figure.bounds().x(), y), new Point(figure.bounds().right(), y)),
          shades.border(),
          groups);
    }
    // A zone of cards moves as one; in a zone with arrows, each box can be dragged on its own.
    level(
        figure.children(),
        figure.routes(),
        figure.routes().isEmpty() ? groups : outerGroups,
        elements);
    return shape;
  }

  private static void sample(Scene.Sample sample, Elements elements) {
    Rect bounds = sample.bounds();
    String key = "legend " + sample.key().meaning();
    if (sample.key() instanceof Diagram.Key.Line line) {
      double y = bounds.y() + bounds.height() / 2;
      Arrows.add(
          elements,
          key,
          new Arrow("", "", line.kind(), "", 0),
          List.of(new Point(bounds.x(), y), new Point(bounds.right(), y)),
          List.of());
    } else if (sample.key() instanceof Diagram.Key.Colour colour) {
      String shade = COLOURS.shades(colour.accent()).border();
      elements.add("rectangle", key, bounds, shade, List.of()).put("backgroundColor", shade);
    }
  }

  /**
   * A message runs between lifelines, to which Excalidraw cannot bind; its label is grouped with
   * it.
   */
  private static void message(Route route, Elements elements) {
    String key = "message " + elements.all.size();
    List<String> group = List.of(Elements.id("group " + key));
    Arrows.add(elements, key, route.arrow(), route.points(), group);
    if (route.label() != null) {
      elements.addText(
          key + " label", route.label(), COLOURS.text(route.label().tone(), null), group, null);
    }
  }

  private static void guide(Scene.Guide guide, Elements elements) {
    Rect bounds = guide.bounds();
    String key = "guide " + elements.all.size();
    switch (guide.kind()) {
      case FRAME -> elements.add("rectangle", key, bounds, COLOURS.grey().border(), List.of());
      case TAG ->
          elements
              .add("rectangle", key, bounds, "transparent", List.of())
              .put("backgroundColor", COLOURS.grey().tint());
      case LIFELINE, DIVIDER ->
          Arrows.addLine(
                  elements,
                  "line",
                  key,
                  List.of(
                      new Point(bounds.x(), bounds.y()),
                      new Point(bounds.right(), bounds.bottom())),
                  COLOURS.grey().border(),
                  List.of())
              .put("strokeStyle", "dashed");
    }
  }
}
