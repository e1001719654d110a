package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a scene as an Excalidraw file. Only the light colours are written, because Excalidraw
 * derives its own dark scheme from them.
 */
public final class ExcalidrawWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, DiagramStyle diagramStyle) {
    var elements = new ExcalidrawElements(diagramStyle);
    draw(scene, diagramStyle, elements);
    return elements.file(ShapeMetadata.of(scene.diagram()));
  }

  static void draw(Scene scene, DiagramStyle diagramStyle, ExcalidrawElements elements) {
    scene.guides().forEach(guide -> guide(guide, elements));
    var shapes = new ShapeElements(elements, diagramStyle.theme(), scene);
    shapes.addNodes(scene.placedNodes(), List.of(), "");
    scene
        .strokes()
        .forEach(
            stroke ->
                ArrowElements.addStroke(
                    elements, "stroke", stroke, elements.colours.ink(), List.of()));
    if (scene.diagram().kind() == Diagram.Kind.SEQUENCE) {
      // Replies often look alike, so each is identified by the call that it answers.
      Map<List<String>, String> calls = new HashMap<>();
      for (ArrowRoute route : scene.routes()) {
        Arrow arrow = route.arrow();
        boolean answers = arrow.kind() == Arrow.Kind.REPLY || arrow.kind() == Arrow.Kind.ERROR;
        message(
            route,
            answers ? calls.getOrDefault(List.of(arrow.to(), arrow.from()), "") : "",
            elements);
        calls.put(List.of(arrow.from(), arrow.to()), arrow.label());
      }
    } else {
      shapes.addArrows(scene.routes(), List.of());
    }
    scene
        .legendSamples()
        .forEach(
            sample ->
                ExcalidrawElements.addMetadata(
                    sample(sample, elements), ShapeMetadata.of(sample.key())));
    for (Scene.PageText pageText : scene.pageTexts()) {
      TextBlock text = pageText.text();
      String role = English.word(pageText.role());
      boolean isOneOfMany =
          pageText.role() == Scene.PageText.Role.LEGEND
              || pageText.role() == Scene.PageText.Role.SECTION;
      ExcalidrawElements.addMetadata(
          elements.addText(
              role + (isOneOfMany ? " text " + text.unwrapped() : ""),
              text,
              elements.colours.text(text.tone(), null),
              List.of(),
              null),
          ShapeMetadata.role(role));
    }
  }

  private static ObjectNode sample(Scene.LegendSample sample, ExcalidrawElements elements) {
    Rect bounds = sample.bounds();
    String key = "legend " + sample.key().meaning();
    if (sample.key() instanceof Diagram.LegendEntry.Line line) {
      double y = bounds.y() + bounds.height() / 2;
      return ArrowElements.add(
          elements,
          key,
          new Arrow("", "", line.kind(), "", 0),
          List.of(new Point(bounds.x(), y), new Point(bounds.right(), y)),
          List.of());
    }
    String shade =
        elements.colours.shades(((Diagram.LegendEntry.Colour) sample.key()).accent()).border();
    return elements.add("rectangle", key, bounds, shade, List.of()).put("backgroundColor", shade);
  }

  /**
   * Adds a message of a sequence diagram, grouped with its label. It is left unbound because
   * Excalidraw cannot bind an arrow to a lifeline.
   */
  private static void message(ArrowRoute route, String call, ExcalidrawElements elements) {
    Arrow arrow = route.arrow();
    String key = "message " + arrow.from() + " > " + arrow.to() + " " + arrow.label() + " " + call;
    Palette.Shades amber = elements.colours.shades(DomainColour.AMBER);
    ObjectNode message =
        arrow.kind().isNote()
            ? elements
                .add("rectangle", key, Rect.around(route.points()), amber.border(), List.of())
                .put("backgroundColor", amber.tint())
            : ArrowElements.add(elements, key, arrow, route.points(), List.of());
    String group = elements.id("group " + ExcalidrawJson.id(message));
    ExcalidrawElements.addMetadata(message, ShapeMetadata.of(arrow))
        .putArray("groupIds")
        .add(group);
    if (route.label() != null) {
      ExcalidrawElements.addMetadata(
          elements.addText(
              ExcalidrawJson.id(message) + " label",
              route.label(),
              elements.colours.text(route.label().tone(), null),
              List.of(group),
              null),
          ShapeMetadata.role("label").put("of", ExcalidrawJson.id(message)));
    }
  }

  private static void guide(Scene.SequenceGuide guide, ExcalidrawElements elements) {
    Rect bounds = guide.bounds();
    String role = English.word(guide.kind());
    Palette.Shades grey = elements.colours.grey();
    ExcalidrawElements.addMetadata(
        switch (guide.kind()) {
          case FRAME -> elements.add("rectangle", role, bounds, grey.border(), List.of());
          case TAG ->
              elements
                  .add("rectangle", role, bounds, "transparent", List.of())
                  .put("backgroundColor", grey.tint());
          case ACTIVATION ->
              elements
                  .add("rectangle", role, bounds, grey.border(), List.of())
                  .put("backgroundColor", grey.tint());
          case LIFELINE, DIVIDER ->
              ArrowElements.addLine(
                      elements,
                      "line",
                      role,
                      List.of(bounds.corner(), new Point(bounds.right(), bounds.bottom())),
                      grey.border(),
                      List.of())
                  .put("strokeStyle", "dashed");
        },
        ShapeMetadata.role(role));
  }
}
