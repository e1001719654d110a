package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.model.Words;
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
final class Versions {
  /** Excalidraw rounds, and measures text its own way. */
  private static final double NOISE = 0.6;

  final Map<String, ObjectNode> edited;
  final Map<String, ObjectNode> fresh;
  final JsonNode earlierDiagram;
  final JsonNode diagram;

  private final Map<String, Stamp> stamps = new HashMap<>();
  private final Set<String> writtenBefore;

  Versions(JsonNode editedScene, JsonNode freshScene) {
    edited = byId(editedScene);
    fresh = byId(freshScene);
    edited.forEach((id, element) -> Stamp.in(element).ifPresent(stamp -> stamps.put(id, stamp)));
    earlierDiagram = diagramIn(edited.values().stream().filter(element -> !isAdded(element)));
    diagram = diagramIn(fresh.values().stream());
    writtenBefore = new HashSet<>(List.of(earlierDiagram.path("elements").asText().split(" ", -1)));
  }

  boolean hasOurs() {
    return !stamps.isEmpty();
  }

  boolean isAdded(JsonNode element) {
    return !stamps.containsKey(Scenes.id(element));
  }

  List<ObjectNode> added() {
    return edited.values().stream().filter(this::isAdded).toList();
  }

  /** The edited one of ours with the id of this one. */
  Optional<ObjectNode> theirs(JsonNode element) {
    return isAdded(element)
        ? Optional.empty()
        : Optional.ofNullable(edited.get(Scenes.id(element)));
  }

  boolean isDeleted(JsonNode element) {
    return !edited.containsKey(Scenes.id(element))
        && writtenBefore.contains(Scenes.shortId(element));
  }

  /** By how much someone moved and resized it. */
  Rect change(JsonNode element) {
    Stamp stamp = stamps.get(Scenes.id(element));
    Rect now = theirs(element).map(Scenes::bounds).orElse(null);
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

  List<Stamp.Aspect> edits(JsonNode element) {
    Stamp stamp = stamps.get(Scenes.id(element));
    return stamp == null
        ? List.of()
        : theirs(element).stream()
            .flatMap(
                own ->
                    Stream.of(Stamp.Aspect.values()).filter(aspect -> stamp.isEdited(own, aspect)))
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
    Scenes.elements(scene)
        .forEach(
            element ->
                elements.put(
                    Scenes.id(element.put("id", Words.unique(Scenes.id(element), ids))), element));
    return elements;
  }

  private static JsonNode diagramIn(Stream<ObjectNode> elements) {
    return elements
        .map(element -> Scenes.meaning(element).path("diagram"))
        .filter(JsonNode::isObject)
        .findFirst()
        .orElse(MissingNode.getInstance());
  }
}
