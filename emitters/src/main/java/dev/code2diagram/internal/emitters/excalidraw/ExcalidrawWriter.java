package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Meaning;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a scene for Excalidraw, which makes its own dark scheme from the light colours. */
public final class ExcalidrawWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, Look look) {
    var elements = new Elements(look);
    draw(scene, look, elements);
    return elements.file(Meaning.of(scene.diagram()));
  }

  static void draw(Scene scene, Look look, Elements elements) {
    scene.guides().forEach(guide -> guide(guide, elements));
    var shapes = new Shapes(elements, look.theme(), scene);
    shapes.figures(scene.figures(), List.of(), "");
    scene
        .strokes()
        .forEach(
            stroke ->
                Arrows.addStroke(elements, "stroke", stroke, elements.colours.ink(), List.of()));
    if (scene.diagram().kind() == Diagram.Kind.SEQUENCE) {
      // Replies are much alike, so each is known by the call that it answers.
      Map<List<String>, String> calls = new HashMap<>();
      for (Route route : scene.routes()) {
        Arrow arrow = route.arrow();
        boolean answers = arrow.kind() == Arrow.Kind.REPLY || arrow.kind() == Arrow.Kind.ERROR;
        message(
            route,
            answers ? calls.getOrDefault(List.of(arrow.to(), arrow.from()), "") : "",
            elements);
        calls.put(List.of(arrow.from(), arrow.to()), arrow.label());
      }
    } else {
      shapes.routes(scene.routes(), List.of());
    }
    scene
        .samples()
        .forEach(sample -> Elements.mean(sample(sample, elements), Meaning.of(sample.key())));
    for (Scene.Wording wording : scene.wordings()) {
      Text text = wording.text();
      String role = Prose.word(wording.role());
      boolean isOneOfMany =
          wording.role() == Scene.Wording.Role.LEGEND
              || wording.role() == Scene.Wording.Role.SECTION;
      Elements.mean(
          elements.addText(
              role + (isOneOfMany ? " text " + text.unwrapped() : ""),
              text,
              elements.colours.text(text.tone(), null),
              List.of(),
              null),
          Meaning.role(role));
    }
  }

  private static ObjectNode sample(Scene.Sample sample, Elements elements) {
    Rect bounds = sample.bounds();
    String key = "legend " + sample.key().meaning();
    if (sample.key() instanceof Diagram.Key.Line line) {
      double y = bounds.y() + bounds.height() / 2;
      return Arrows.add(
          elements,
          key,
          new Arrow("", "", line.kind(), "", 0),
          List.of(new Point(bounds.x(), y), new Point(bounds.right(), y)),
          List.of());
    }
    String shade = elements.colours.shades(((Diagram.Key.Colour) sample.key()).accent()).border();
    return elements.add("rectangle", key, bounds, shade, List.of()).put("backgroundColor", shade);
  }

  /**
   * A message runs between lifelines, to which Excalidraw cannot bind; its label is grouped with
   * it.
   */
  private static void message(Route route, String call, Elements elements) {
    Arrow arrow = route.arrow();
    String key = "message " + arrow.from() + " > " + arrow.to() + " " + arrow.label() + " " + call;
    Palette.Shades amber = elements.colours.shades(Accent.AMBER);
    ObjectNode message =
        arrow.kind().isNote()
            ? elements
                .add("rectangle", key, Rect.around(route.points()), amber.border(), List.of())
                .put("backgroundColor", amber.tint())
            : Arrows.add(elements, key, arrow, route.points(), List.of());
    String group = elements.id("group " + Scenes.id(message));
    Elements.mean(message, Meaning.of(arrow)).putArray("groupIds").add(group);
    if (route.label() != null) {
      Elements.mean(
          elements.addText(
              Scenes.id(message) + " label",
              route.label(),
              elements.colours.text(route.label().tone(), null),
              List.of(group),
              null),
          Meaning.role("label").put("of", Scenes.id(message)));
    }
  }

  private static void guide(Scene.Guide guide, Elements elements) {
    Rect bounds = guide.bounds();
    String role = Prose.word(guide.kind());
    Palette.Shades grey = elements.colours.grey();
    Elements.mean(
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
              Arrows.addLine(
                      elements,
                      "line",
                      role,
                      List.of(bounds.corner(), new Point(bounds.right(), bounds.bottom())),
                      grey.border(),
                      List.of())
                  .put("strokeStyle", "dashed");
        },
        Meaning.role(role));
  }
}
