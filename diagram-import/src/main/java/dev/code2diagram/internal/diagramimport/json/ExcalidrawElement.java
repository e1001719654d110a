package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.code2diagram.internal.emitters.format.excalidraw.ElementFingerprint;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;

/**
 * An element of an Excalidraw scene that is being imported.
 *
 * @param metadata the metadata that code2diagram stored in the element; a missing node if the user
 *     added or copied the element
 */
record ExcalidrawElement(JsonValue value, String id, String type, Rect area, JsonNode metadata) {

  private static final double DEFAULT_FONT_SIZE = 20;
  private static final double MAX_FONT_SIZE = 400;

  static ExcalidrawElement of(JsonValue field) {
    List<Point> points =
        field.json.has("points") ? ExcalidrawStrokeConverter.points(field) : List.of();
    return new ExcalidrawElement(
        field,
        field.get("id").text(),
        field.get("type").text(),
        points.isEmpty() ? field.bounds() : Rect.around(points),
        ElementFingerprint.in(field.json).isPresent()
            ? ExcalidrawJson.metadata(field.json)
            : MissingNode.getInstance());
  }

  String get(String name) {
    return value.get(name).text();
  }

  String role() {
    return metadata.path("role").asText();
  }

  /** Returns the id of the node that this element is a part of, or an empty string. */
  String owner() {
    return metadata.path("of").asText();
  }

  boolean isShape() {
    return type.matches("rectangle|ellipse|diamond|image|embeddable|iframe") || isFrame();
  }

  boolean isFrame() {
    return type.endsWith("frame") && !type.equals("iframe");
  }

  boolean isText() {
    return type.equals("text");
  }

  /** Returns the font size, or Excalidraw's default if the file gives none. */
  double fontSize() {
    double size = value.get("fontSize").number();
    return size > 0 ? Math.min(size, MAX_FONT_SIZE) : DEFAULT_FONT_SIZE;
  }

  /** Returns the element's text without the line breaks that wrapping added. */
  String text() {
    return metadata.has("text") && !isEdited(ElementFingerprint.Aspect.WORDS)
        ? metadata.path("text").asText()
        : value.get("originalText", "text", "name").text();
  }

  /**
   * Returns whether the user changed an aspect of this element, which is always true of an element
   * that the user added.
   */
  boolean isEdited(ElementFingerprint.Aspect aspect) {
    return ElementFingerprint.in(value.json)
        .map(fingerprint -> fingerprint.isEdited(value.json, aspect))
        .orElse(true);
  }

  boolean isRecoloured() {
    return isEdited(ElementFingerprint.Aspect.FILL) || isEdited(ElementFingerprint.Aspect.STROKE);
  }
}
