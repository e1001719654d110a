package dev.code2diagram.internal.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An Excalidraw file that a test can inspect and edit as a user would. */
record ExcalidrawFile(Path file, ObjectNode json) {
  static ExcalidrawFile of(Path file) throws IOException {
    return new ExcalidrawFile(file, (ObjectNode) new ObjectMapper().readTree(file.toFile()));
  }

  List<ObjectNode> elements() {
    return ExcalidrawJson.elements(json);
  }

  /** Returns the shape of each box, keyed by the id of its node. */
  Map<String, ObjectNode> boxes() {
    return elements().stream()
        .filter(element -> ExcalidrawJson.role(element).equals("node"))
        .collect(
            Collectors.toMap(
                element -> ExcalidrawJson.metadata(element).path("id").asText(),
                element -> element,
                (first, copy) -> first,
                TreeMap::new));
  }

  List<String> texts() {
    return elements().stream()
        .filter(element -> element.has("originalText"))
        .map(element -> element.path("originalText").asText())
        .toList();
  }

  ObjectNode text(String words) {
    return elements().stream()
        .filter(element -> element.path("originalText").asText().equals(words))
        .findFirst()
        .orElseThrow();
  }

  ObjectNode shapeOf(String label) {
    return elements().stream()
        .filter(element -> element.path("id").equals(text(label).path("containerId")))
        .findFirst()
        .orElseThrow();
  }

  /** Moves a shape and every element in its group. */
  void move(ObjectNode shape, double dx, double dy) {
    elements().stream()
        .filter(
            element ->
                element.equals(shape)
                    || (!shape.path("groupIds").isEmpty()
                        && element
                            .path("groupIds")
                            .valueStream()
                            .anyMatch(shape.path("groupIds").path(0)::equals)))
        .toList()
        .forEach(
            element ->
                element
                    .put("x", element.path("x").asDouble() + dx)
                    .put("y", element.path("y").asDouble() + dy));
  }

  ObjectNode addNote(String words, Rect place) {
    return json.withArrayProperty("elements")
        .addObject()
        .put("id", words)
        .put("type", "text")
        .put("text", words)
        .put("originalText", words)
        .put("x", place.x())
        .put("y", place.y())
        .put("width", place.width())
        .put("height", place.height());
  }

  void save() throws IOException {
    Files.writeString(file, json.put("source", "https://excalidraw.com").toPrettyString());
  }
}
