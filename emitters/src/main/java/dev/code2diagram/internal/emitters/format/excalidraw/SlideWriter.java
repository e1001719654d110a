package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes several scenes as the frames of one Excalidraw file, which Excalidraw presents as slides.
 */
public final class SlideWriter {
  private static final Rect SLIDE = new Rect(0, 0, 1600, 900);
  private static final double MARGIN = 56;
  private static final double BETWEEN_SLIDES = 120;
  private static final double HEADING_SCALE = 1.6;
  private static final double LARGEST_SCALE = 1.4;
  private static final double TYPICAL_HEADING_HEIGHT = 100;

  private SlideWriter() {}

  /** Returns roughly the factor by which a scene would be scaled to fit on a slide. */
  public static double scaleOf(Scene scene) {
    return Math.min(
        (SLIDE.width() - 2 * MARGIN) / (scene.width() - 64),
        (SLIDE.height() - 1.5 * MARGIN - TYPICAL_HEADING_HEIGHT) / (scene.height() - 110));
  }

  /**
   * Returns a file with one slide for each scene. The scenes' diagrams must have distinct names.
   */
  public static byte[] write(List<Scene> scenes, DiagramStyle diagramStyle) {
    var elements = new ExcalidrawElements(diagramStyle);
    for (int at = 0; at < scenes.size(); at++) {
      Scene scene = scenes.get(at);
      Rect slide = SLIDE.moved(new Point(0, at * (SLIDE.height() + BETWEEN_SLIDES)));
      int first = elements.all.size();
      elements.startDiagram(scene.diagram().name() + "/");
      ExcalidrawWriter.draw(scene, diagramStyle, elements);
      List<ObjectNode> contents = List.copyOf(elements.all.subList(first, elements.all.size()));
      fit(contents, slide);
      ObjectNode frame =
          elements
              .add("frame", "slide", slide, elements.colours.grey().border(), List.of())
              .put(
                  "name",
                  (at + 1)
                      + ". "
                      + (scene.diagram().title().isEmpty() ? "Title" : scene.diagram().title()));
      ExcalidrawElements.addMetadata(
          frame, ShapeMetadata.role("group").put("id", "slide " + scene.diagram().name()));
      contents.forEach(element -> element.put("frameId", ExcalidrawJson.id(frame)));
    }
    return elements.file(JsonNodeFactory.instance.objectNode().put("kind", "slides"));
  }

  /**
   * Scales a diagram's elements onto a slide. The heading has the same size and position on every
   * slide, and the rest fills the space below it.
   */
  private static void fit(List<ObjectNode> contents, Rect slide) {
    Map<Boolean, List<ObjectNode>> parts =
        contents.stream().collect(Collectors.partitioningBy(SlideWriter::isHeading));
    Rect room = slide.grown(-MARGIN).union(slide.grown(-MARGIN).moved(new Point(0, MARGIN / 2)));
    List<ObjectNode> heading = parts.getOrDefault(true, List.of());
    if (!heading.isEmpty()) {
      double scale = Math.min(HEADING_SCALE, room.width() / extent(heading).width());
      scale(heading, scale, room.corner().minus(new Point(0, 16)));
      room =
          Rect.spanning(
              new Point(room.x(), extent(heading).bottom() + 24),
              new Point(room.right(), room.bottom()));
    }
    List<ObjectNode> drawing = parts.getOrDefault(false, List.of());
    Rect area = extent(drawing);
    double scale =
        Math.min(
            LARGEST_SCALE, Math.min(room.width() / area.width(), room.height() / area.height()));
    scale(
        drawing,
        scale,
        new Rect(0, 0, scale * area.width(), scale * area.height())
            .centredOn(room.centre())
            .corner());
  }

  private static void scale(List<ObjectNode> elements, double scale, Point corner) {
    Rect area = extent(elements);
    for (ObjectNode element : elements) {
      Rect own = ExcalidrawJson.bounds(element);
      ExcalidrawJson.reshape(
          element,
          new Rect(
                  scale * (own.x() - area.x()),
                  scale * (own.y() - area.y()),
                  scale * own.width(),
                  scale * own.height())
              .moved(corner));
      if (element.has("fontSize")) {
        element.put(
            "fontSize", Math.floor(100 * scale * element.path("fontSize").asDouble()) / 100);
      }
    }
  }

  private static Rect extent(List<ObjectNode> elements) {
    return elements.stream().map(ExcalidrawJson::area).reduce(Rect::union).orElseThrow();
  }

  private static boolean isHeading(ObjectNode element) {
    return ExcalidrawJson.role(element).matches("title|subtitle")
        && !ExcalidrawJson.metadata(element).has("of");
  }
}
