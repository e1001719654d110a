package dev.code2diagram.internal.emitters.excalidraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import java.util.List;
import java.util.StringJoiner;

/** Writes a scene for Excalidraw, which makes its own dark scheme from the light colours. */
public final class ExcalidrawWriter implements DiagramWriter {

  @Override
  public byte[] write(Scene scene, Look look) {
    var elements = new Elements(look);
    scene.guides().forEach(guide -> guide(guide, elements));
    boolean isSequence = scene.diagram().kind() == Diagram.Kind.SEQUENCE;
    var shapes = new Shapes(elements, look.theme());
    if (scene.diagram().kind() == Diagram.Kind.SWIMLANE) {
      scene.figures().forEach(shapes::lane);
      shapes.level(
          scene.figures().stream().flatMap(lane -> lane.children().stream()).toList(),
          scene.routes(),
          List.of());
    } else {
      shapes.level(scene.figures(), isSequence ? List.of() : scene.routes(), List.of());
    }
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
                    elements.colours.text(text.tone(), null),
                    List.of(),
                    null));

    var lines = new StringJoiner(",\n");
    elements.all.forEach(element -> lines.add(element.toString()));
    return ("{\"type\":\"excalidraw\",\"version\":2,\"source\":\"code2diagram\",\"elements\":[\n"
            + lines
            + "\n],\"appState\":{\"viewBackgroundColor\":\""
            + (look.isTransparent() ? Look.TRANSPARENT : elements.colours.paper())
            + "\"},\"files\":{}}\n")
        .getBytes(UTF_8);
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
      String shade = elements.colours.shades(colour.accent()).border();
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
          key + " label",
          route.label(),
          elements.colours.text(route.label().tone(), null),
          group,
          null);
    }
  }

  private static void guide(Scene.Guide guide, Elements elements) {
    Rect bounds = guide.bounds();
    String key = "guide " + elements.all.size();
    switch (guide.kind()) {
      case FRAME ->
          elements.add("rectangle", key, bounds, elements.colours.grey().border(), List.of());
      case TAG ->
          elements
              .add("rectangle", key, bounds, "transparent", List.of())
              .put("backgroundColor", elements.colours.grey().tint());
      case LIFELINE, DIVIDER ->
          Arrows.addLine(
                  elements,
                  "line",
                  key,
                  List.of(
                      new Point(bounds.x(), bounds.y()),
                      new Point(bounds.right(), bounds.bottom())),
                  elements.colours.grey().border(),
                  List.of())
              .put("strokeStyle", "dashed");
    }
  }
}
