package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The file that someone edited and the one that we would write now, element by element. */
final class ElementVersions {
  /** Excalidraw rounds, and measures text its own way. */
  private static final double NOISE = 0.6;

  final Map<String, ObjectNode> edited;
  final Map<String, ObjectNode> fresh;
  final JsonNode earlierDiagram;
  final JsonNode diagram;

  private final Map<String, ElementFingerprint> stamps = new HashMap<>();
  private final Set<String> writtenBefore;

  ElementVersions(JsonNode editedScene, JsonNode freshScene) {
    edited = byId(editedScene);
    fresh = byId(freshScene);
    edited.forEach(
        (id, element) -> ElementFingerprint.in(element).ifPresent(stamp -> stamps.put(id, stamp)));
    earlierDiagram = diagramIn(edited.values().stream().filter(element -> !isAdded(element)));
    diagram = diagramIn(fresh.values().stream());
    writtenBefore = new HashSet<>(List.of(earlierDiagram.path("elements").asText().split(" ", -1)));
  }

  boolean hasOurs() {
    return !stamps.isEmpty();
  }

  boolean isAdded(JsonNode element) {
    return !stamps.containsKey(ExcalidrawJson.id(element));
  }

  List<ObjectNode> added() {
    return edited.values().stream().filter(this::isAdded).toList();
  }

  /** The edited one of ours with the id of this one. */
  Optional<ObjectNode> theirs(JsonNode element) {
    return isAdded(element)
        ? Optional.empty()
        : Optional.ofNullable(edited.get(ExcalidrawJson.id(element)));
  }

  boolean isDeleted(JsonNode element) {
    return !edited.containsKey(ExcalidrawJson.id(element))
        && writtenBefore.contains(ExcalidrawJson.shortId(element));
  }

  /** By how much someone moved and resized it. */
  Rect change(JsonNode element) {
    ElementFingerprint stamp = stamps.get(ExcalidrawJson.id(element));
    Rect now = theirs(element).map(ExcalidrawJson::bounds).orElse(null);
    if (stamp == null || now == null) {
      return new Rect(0, 0, 0, 0);
    }
    Rect was = stamp.bounds();
    DoubleUnaryOperator heard = difference -> Math.abs(difference) < NOISE ? 0 : difference;
    return new Rect(
        heard.applyAsDouble(now.x() - was.x()),
        heard.applyAsDouble(now.y() - was.y()),
        heard.applyAsDouble(now.width() - was.width()),
        heard.applyAsDouble(now.height() - was.height()));
  }

  boolean isMoved(JsonNode element) {
    return !change(element).equals(new Rect(0, 0, 0, 0));
  }

  List<ElementFingerprint.Aspect> edits(JsonNode element) {
    ElementFingerprint stamp = stamps.get(ExcalidrawJson.id(element));
    return stamp == null
        ? List.of()
        : theirs(element).stream()
            .flatMap(
                own ->
                    Stream.of(ElementFingerprint.Aspect.values())
                        .filter(aspect -> stamp.isEdited(own, aspect)))
            .toList();
  }

  boolean isRedrawn() {
    return earlierDiagram.path("redrawn").asBoolean();
  }

  boolean isUntouched() {
    return !isRedrawn()
        && edited.size() == writtenBefore.size()
        && edited.values().stream()
            .noneMatch(
                element -> isAdded(element) || isMoved(element) || !edits(element).isEmpty());
  }

  private static Map<String, ObjectNode> byId(JsonNode scene) {
    Map<String, ObjectNode> elements = new LinkedHashMap<>();
    Set<String> ids = new HashSet<>();
    ExcalidrawJson.elements(scene)
        .forEach(
            element ->
                elements.put(
                    ExcalidrawJson.id(
                        element.put("id", Words.unique(ExcalidrawJson.id(element), ids))),
                    element));
    return elements;
  }

  private static JsonNode diagramIn(Stream<ObjectNode> elements) {
    return elements
        .map(element -> ExcalidrawJson.meaning(element).path("diagram"))
        .filter(JsonNode::isObject)
        .findFirst()
        .orElse(MissingNode.getInstance());
  }
}
