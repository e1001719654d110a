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

/**
 * Compares, element by element, an Excalidraw file that a user edited with the regenerated version
 * of that file.
 */
final class ElementVersions {
  /**
   * Smaller changes of position or size, in pixels, are not edits: Excalidraw rounds coordinates
   * and measures text in its own way.
   */
  private static final double SMALLEST_EDIT = 0.6;

  final Map<String, ObjectNode> edited;
  final Map<String, ObjectNode> fresh;
  final JsonNode earlierDiagram;
  final JsonNode diagram;

  private final Map<String, ElementFingerprint> fingerprints = new HashMap<>();
  private final Set<String> writtenBefore;

  ElementVersions(JsonNode editedScene, JsonNode freshScene) {
    edited = byId(editedScene);
    fresh = byId(freshScene);
    edited.forEach(
        (id, element) ->
            ElementFingerprint.in(element)
                .ifPresent(fingerprint -> fingerprints.put(id, fingerprint)));
    earlierDiagram = diagramIn(edited.values().stream().filter(element -> !isAdded(element)));
    diagram = diagramIn(fresh.values().stream());
    writtenBefore = new HashSet<>(List.of(earlierDiagram.path("elements").asText().split(" ", -1)));
  }

  boolean hasGeneratedElements() {
    return !fingerprints.isEmpty();
  }

  boolean isAdded(JsonNode element) {
    return !fingerprints.containsKey(ExcalidrawJson.id(element));
  }

  List<ObjectNode> added() {
    return edited.values().stream().filter(this::isAdded).toList();
  }

  /**
   * Returns the user's version of a generated element, or empty if the edited file has no generated
   * element with its id.
   */
  Optional<ObjectNode> editedVersion(JsonNode element) {
    return isAdded(element)
        ? Optional.empty()
        : Optional.ofNullable(edited.get(ExcalidrawJson.id(element)));
  }

  boolean isDeleted(JsonNode element) {
    return !edited.containsKey(ExcalidrawJson.id(element))
        && writtenBefore.contains(ExcalidrawJson.shortId(element));
  }

  /**
   * Returns how far the user moved an element (as x and y) and how much they resized it (as width
   * and height).
   */
  Rect change(JsonNode element) {
    ElementFingerprint fingerprint = fingerprints.get(ExcalidrawJson.id(element));
    Rect now = editedVersion(element).map(ExcalidrawJson::bounds).orElse(null);
    if (fingerprint == null || now == null) {
      return new Rect(0, 0, 0, 0);
    }
    Rect was = fingerprint.bounds();
    DoubleUnaryOperator withoutNoise =
        difference -> Math.abs(difference) < SMALLEST_EDIT ? 0 : difference;
    return new Rect(
        withoutNoise.applyAsDouble(now.x() - was.x()),
        withoutNoise.applyAsDouble(now.y() - was.y()),
        withoutNoise.applyAsDouble(now.width() - was.width()),
        withoutNoise.applyAsDouble(now.height() - was.height()));
  }

  boolean isMoved(JsonNode element) {
    return !change(element).equals(new Rect(0, 0, 0, 0));
  }

  List<ElementFingerprint.Aspect> edits(JsonNode element) {
    ElementFingerprint fingerprint = fingerprints.get(ExcalidrawJson.id(element));
    return fingerprint == null
        ? List.of()
        : editedVersion(element).stream()
            .flatMap(
                own ->
                    Stream.of(ElementFingerprint.Aspect.values())
                        .filter(aspect -> fingerprint.isEdited(own, aspect)))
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
        .map(element -> ExcalidrawJson.metadata(element).path("diagram"))
        .filter(JsonNode::isObject)
        .findFirst()
        .orElse(MissingNode.getInstance());
  }
}
