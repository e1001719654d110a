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

/** The JSON of an Excalidraw file, whoever saved it. */
public final class ExcalidrawJson {
  /** The fields that bind the start and the end of an arrow. */
  public static final List<String> ENDS = List.of("startBinding", "endBinding");

  private static final String BASE_62 =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  private ExcalidrawJson() {}

  /** Missing for what is not JSON. */
  static JsonNode parse(byte[] file) {
    try {
      return new JsonMapper().readTree(file);
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }

  /** Without those that are marked as deleted. */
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

  /** Of a line, its first point and its size. */
  public static Rect bounds(JsonNode element) {
    return new Rect(
        element.path("x").asDouble(),
        element.path("y").asDouble(),
        element.path("width").asDouble(),
        element.path("height").asDouble());
  }

  /** Those of a line, in the scene's coordinates. */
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

  /** What it covers, unless it is turned. */
  public static Rect area(JsonNode element) {
    return points(element).isEmpty() ? bounds(element) : Rect.around(points(element));
  }

  /** The id of what one end of an arrow is bound to, or empty. */
  public static String target(JsonNode arrow, String end) {
    return arrow.path(end).path("elementId").asText("");
  }

  public static JsonNode meaning(JsonNode element) {
    return element.path("customData").path(ShapeMetadata.FIELD);
  }

  public static String role(JsonNode element) {
    return meaning(element).path("role").asText();
  }

  static ObjectNode meaningToWrite(ObjectNode element) {
    return element.withObjectProperty("customData").withObjectProperty(ShapeMetadata.FIELD);
  }

  static void place(ObjectNode element, Rect bounds) {
    element
        .put("x", rounded(bounds.x()))
        .put("y", rounded(bounds.y()))
        .put("width", rounded(bounds.width()))
        .put("height", rounded(bounds.height()));
  }

  /** As {@link #place}, and stretches a line's points to the new size. */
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
   * A deleted element leaves no trace, so the first and the last hold what the diagram is and which
   * elements it had.
   */
  static void list(List<ObjectNode> ours, JsonNode diagram) {
    Stream.concat(ours.stream().limit(1), ours.stream().skip(Math.max(1, ours.size() - 1)))
        .forEach(element -> meaningToWrite(element).set("diagram", diagram));
  }

  static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }

  /** Numbers the elements in their order, and gives each a line of its own. */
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
