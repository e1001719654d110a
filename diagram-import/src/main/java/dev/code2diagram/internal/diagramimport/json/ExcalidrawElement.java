package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.code2diagram.internal.emitters.format.excalidraw.ElementFingerprint;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;

/**
 * An element of an Excalidraw scene.
 *
 * @param meaning what we noted in it; missing for one that someone added or copied
 */
record ExcalidrawElement(JsonValue field, String id, String type, Rect area, JsonNode meaning) {
  static ExcalidrawElement of(JsonValue field) {
    List<Point> points =
        field.json.has("points") ? ExcalidrawStrokeConverter.points(field) : List.of();
    return new ExcalidrawElement(
        field,
        field.get("id").text(),
        field.get("type").text(),
        points.isEmpty() ? field.bounds() : Rect.around(points),
        ElementFingerprint.in(field.json).isPresent()
            ? ExcalidrawJson.meaning(field.json)
            : MissingNode.getInstance());
  }

  String get(String name) {
    return field.get(name).text();
  }

  String role() {
    return meaning.path("role").asText();
  }

  /** The node that it is a part of, or empty. */
  String owner() {
    return meaning.path("of").asText();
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

  /** Excalidraw's own when the file gives none. */
  double fontSize() {
    double size = field.get("fontSize").number();
    return size > 0 ? Math.min(size, 400) : 20;
  }

  /** Without the line breaks that only wrap it. */
  String words() {
    return meaning.has("text") && !isEdited(ElementFingerprint.Aspect.WORDS)
        ? meaning.path("text").asText()
        : field.get("originalText", "text", "name").text();
  }

  /** Always so for one that is not ours. */
  boolean isEdited(ElementFingerprint.Aspect aspect) {
    return ElementFingerprint.in(field.json)
        .map(stamp -> stamp.isEdited(field.json, aspect))
        .orElse(true);
  }

  boolean isRecoloured() {
    return isEdited(ElementFingerprint.Aspect.FILL) || isEdited(ElementFingerprint.Aspect.STROKE);
  }
}
