package dev.code2diagram.internal.reader.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.code2diagram.internal.emitters.excalidraw.Scenes;
import dev.code2diagram.internal.emitters.excalidraw.Stamp;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import java.util.List;

/**
 * An element of an Excalidraw scene.
 *
 * @param meaning what we noted in it; missing for one that someone added or copied
 */
record Element(Field field, String id, String type, Rect area, JsonNode meaning) {
  static Element of(Field field) {
    List<Point> points = field.json.has("points") ? Tracing.points(field) : List.of();
    return new Element(
        field,
        field.get("id").text(),
        field.get("type").text(),
        points.isEmpty() ? field.bounds() : Rect.around(points),
        Stamp.in(field.json).isPresent() ? Scenes.meaning(field.json) : MissingNode.getInstance());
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
    return meaning.has("text") && !isEdited(Stamp.Aspect.WORDS)
        ? meaning.path("text").asText()
        : field.get("originalText", "text", "name").text();
  }

  /** Always so for one that is not ours. */
  boolean isEdited(Stamp.Aspect aspect) {
    return Stamp.in(field.json).map(stamp -> stamp.isEdited(field.json, aspect)).orElse(true);
  }

  boolean isRecoloured() {
    return isEdited(Stamp.Aspect.FILL) || isEdited(Stamp.Aspect.STROKE);
  }
}
