package dev.code2diagram.internal.emitters.format.excalidraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Reads and writes the JSON of Excalidraw files and their elements, whether code2diagram or
 * Excalidraw saved them.
 */
public final class ExcalidrawJson {
  /** The names of the fields that bind the start and the end of an arrow to shapes. */
  public static final List<String> ENDS = List.of("startBinding", "endBinding");

  private static final String BASE_62 =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  private ExcalidrawJson() {}

  /** Parses a file, and returns a missing node if it is not JSON. */
  static JsonNode parse(byte[] file) {
    try {
      return new JsonMapper().readTree(file);
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }

  /** Returns the elements of a scene, except those that are marked as deleted. */
  public static List<ObjectNode> elements(JsonNode scene) {
    return scene
        .path("elements")
        .valueStream()
        .filter(element -> element.isObject() && !element.path("isDeleted").asBoolean())
        .map(ObjectNode.class::cast)
        .toList();
  }

  public static String id(JsonNode element) {
    return element.path("id").asText();
  }

  static String shortId(JsonNode element) {
    return id(element).substring(0, Math.min(8, id(element).length()));
  }

  /**
   * Returns an element's x, y, width and height. For a line, x and y are its first point rather
   * than a corner.
   */
  public static Rect bounds(JsonNode element) {
    return new Rect(
        element.path("x").asDouble(),
        element.path("y").asDouble(),
        element.path("width").asDouble(),
        element.path("height").asDouble());
  }

  /** Returns the points of a line or arrow in the scene's coordinates. */
  public static List<Point> points(JsonNode element) {
    return element
        .path("points")
        .valueStream()
        .map(
            point ->
                bounds(element)
                    .corner()
                    .plus(new Point(point.path(0).asDouble(), point.path(1).asDouble())))
        .toList();
  }

  /** Returns the area that an element covers, ignoring any rotation. */
  public static Rect area(JsonNode element) {
    return points(element).isEmpty() ? bounds(element) : Rect.around(points(element));
  }

  /**
   * Returns the id of the element that one end of an arrow is bound to, or an empty string if that
   * end is loose.
   */
  public static String target(JsonNode arrow, String end) {
    return arrow.path(end).path("elementId").asText("");
  }

  public static JsonNode metadata(JsonNode element) {
    return element.path("customData").path(ShapeMetadata.FIELD);
  }

  public static String role(JsonNode element) {
    return metadata(element).path("role").asText();
  }

  static ObjectNode writableMetadata(ObjectNode element) {
    return element.withObjectProperty("customData").withObjectProperty(ShapeMetadata.FIELD);
  }

  static void place(ObjectNode element, Rect bounds) {
    element
        .put("x", rounded(bounds.x()))
        .put("y", rounded(bounds.y()))
        .put("width", rounded(bounds.width()))
        .put("height", rounded(bounds.height()));
  }

  /**
   * Sets an element's bounds like {@link #place}, and also stretches a line's points to the new
   * size.
   */
  static void reshape(ObjectNode element, Rect bounds) {
    Rect before = bounds(element);
    place(element, bounds);
    element
        .path("fixedSegments")
        .valueStream()
        .flatMap(segment -> Stream.of(segment.path("start"), segment.path("end")))
        .forEach(point -> stretch(point, before, bounds));
    element.path("points").forEach(point -> stretch(point, before, bounds));
  }

  private static void stretch(JsonNode point, Rect before, Rect after) {
    if (point instanceof ArrayNode pair) {
      pair.set(
          0,
          before.width() == 0
              ? 0
              : rounded(pair.path(0).asDouble() * after.width() / before.width()));
      pair.set(
          1,
          before.height() == 0
              ? 0
              : rounded(pair.path(1).asDouble() * after.height() / before.height()));
    }
  }

  static void copy(JsonNode from, ObjectNode to, List<String> fields) {
    fields.forEach(
        field -> {
          if (from.has(field)) {
            to.set(field, from.get(field).deepCopy());
          } else {
            to.remove(field);
          }
        });
  }

  /**
   * Stores the diagram's metadata, which lists its elements, in both the first and the last
   * element. The list is needed because a deleted element leaves no trace in the file.
   */
  static void storeDiagramMetadata(List<ObjectNode> ours, JsonNode diagram) {
    Stream.concat(ours.stream().limit(1), ours.stream().skip(Math.max(1, ours.size() - 1)))
        .forEach(element -> writableMetadata(element).set("diagram", diagram));
  }

  static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }

  /**
   * Returns the bytes of an Excalidraw file, with the elements indexed in order and one on each
   * line.
   */
  static byte[] write(String source, List<ObjectNode> elements, JsonNode appState, JsonNode files) {
    var lines = new StringJoiner(",\n");
    for (int at = 0; at < elements.size(); at++) {
      lines.add(
          elements
              .get(at)
              .put(
                  "index",
                  "c"
                      + BASE_62.charAt(at / 62 / 62)
                      + BASE_62.charAt(at / 62 % 62)
                      + BASE_62.charAt(at % 62))
              .toString());
    }
    return ("{\"type\":\"excalidraw\",\"version\":2,\"source\":"
            + TextNode.valueOf(source)
            + ",\"elements\":[\n"
            + lines
            + "\n],\"appState\":"
            + appState
            + ",\"files\":"
            + files
            + "}\n")
        .getBytes(UTF_8);
  }
}
