package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.geometry.Router;
import dev.code2diagram.internal.emitters.scene.Route;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * After a merge: leads each arrow to where its shapes now are, and makes both sides of every
 * binding agree.
 */
final class Rewiring {

  private static final List<String> COURSE =
      List.of(
          "x",
          "y",
          "width",
          "height",
          "points",
          "startBinding",
          "endBinding",
          "elbowed",
          "fixedSegments",
          "startIsSpecial",
          "endIsSpecial");

  private final Versions versions;
  private final Arrangement arrangement;
  private final Map<String, ObjectNode> all;
  private final Router router = new Router();

  /** The merged elements, by id. */
  Rewiring(Versions versions, Arrangement arrangement, Map<String, ObjectNode> all) {
    this.versions = versions;
    this.arrangement = arrangement;
    this.all = all;
  }

  /** The ids of what it is bound to. */
  static Stream<String> hosts(JsonNode element) {
    return Stream.concat(
            Stream.of(element.path("containerId").asText("")),
            Scenes.ENDS.stream().map(end -> Scenes.target(element, end)))
        .filter(id -> !id.isEmpty())
        .distinct();
  }

  void run() {
    // In their order, so that an arrow goes before its label is looked at.
    List.copyOf(all.values())
        .forEach(
            element -> {
              if (isAdrift(element)) {
                all.remove(Scenes.id(element));
              }
            });
    List<ObjectNode> arrows =
        all.values().stream()
            .filter(
                element ->
                    element.has("points")
                        && Stream.of(
                                element, versions.edited.getOrDefault(Scenes.id(element), element))
                            .flatMap(Rewiring::hosts)
                            .findAny()
                            .isPresent())
            .toList();
    List<ObjectNode> astray = new ArrayList<>();
    for (ObjectNode arrow : arrows) {
      if (keepsACourse(arrow)) {
        router.avoid(Scenes.points(arrow));
      } else {
        astray.add(arrow);
      }
    }
    arrangement.units.values().stream()
        .filter(unit -> !unit.children.isEmpty())
        .forEach(zone -> router.avoid(zone.now));
    Iterator<List<Point>> found =
        router
            .route(
                astray.stream()
                    .map(
                        arrow ->
                            new Router.Wish(
                                end(arrow, 0).bounds(),
                                end(arrow, 1).bounds(),
                                Stream.concat(obstacles(arrow).map(Scenes::bounds), headings())
                                    .toList()))
                    .toList())
            .iterator();
    for (ObjectNode arrow : astray) {
      Arrows.lead(arrow, found.next(), end(arrow, 0), end(arrow, 1));
      Stamp.in(arrow)
          .ifPresent(stamp -> new Stamp(Scenes.bounds(arrow), stamp.checksums()).putInto(arrow));
    }
    mirror();
  }

  /** A new arrow to a deleted box, its label, or our label where someone wrote one. */
  private boolean isAdrift(ObjectNode element) {
    return versions.fresh.containsKey(Scenes.id(element))
        && versions.theirs(element).isEmpty()
        && (hosts(element).anyMatch(id -> !all.containsKey(id))
            || (element.hasNonNull("containerId")
                && versions.added().stream()
                    .anyMatch(own -> own.path("containerId").equals(element.path("containerId")))));
  }

  /**
   * Takes the course that it had or the fresh one, if its shapes are still at the ends and none is
   * in the way.
   */
  private boolean keepsACourse(ObjectNode arrow) {
    ObjectNode theirs = versions.edited.get(Scenes.id(arrow));
    ObjectNode fresh = versions.fresh.get(Scenes.id(arrow));
    boolean isRebound =
        theirs != null
            && (fresh == null
                || Scenes.ENDS.stream()
                    .anyMatch(
                        end -> !Scenes.target(theirs, end).equals(Scenes.target(fresh, end))));
    if (theirs != null && (isRebound || arrangement.isPinned || versions.isMoved(arrow))) {
      if (follow(theirs, versions.edited, arrow)) {
        return true;
      }
      if (isRebound) {
        return false;
      }
    }
    return fresh != null && follow(fresh, versions.fresh, arrow);
  }

  /**
   * Gives the arrow the model's course, moved as its shapes have moved since the model's version.
   */
  private boolean follow(ObjectNode model, Map<String, ObjectNode> version, ObjectNode arrow) {
    Scenes.copy(model, arrow, COURSE);
    List<String> ends =
        hosts(model).filter(id -> all.containsKey(id) && version.containsKey(id)).toList();
    if (ends.isEmpty()) {
      return true;
    }
    Point shift =
        boundsIn(all, ends.get(0)).corner().minus(boundsIn(version, ends.get(0)).corner());
    Scenes.place(arrow, Scenes.bounds(model).moved(shift));
    if (!Scenes.ENDS.stream().allMatch(end -> all.containsKey(Scenes.target(model, end)))) {
      return true;
    }
    List<Rect> steps = Rect.steps(Scenes.points(arrow));
    List<Rect> stepsBefore = Rect.steps(Scenes.points(model));
    // What someone's own arrow ran over before, it may run over again.
    Predicate<ObjectNode> isExcused =
        shape ->
            versions.isAdded(arrow)
                && versions.edited.containsKey(Scenes.id(arrow))
                && version.containsKey(Scenes.id(shape))
                && stepsBefore.stream().anyMatch(boundsIn(version, Scenes.id(shape))::overlaps);
    return ends.stream()
            .allMatch(
                id ->
                    boundsIn(all, id).grown(1).contains(boundsIn(version, id).moved(shift))
                        && boundsIn(version, id).moved(shift).grown(1).contains(boundsIn(all, id)))
        && obstacles(arrow)
            .filter(isExcused.negate())
            .noneMatch(shape -> steps.stream().anyMatch(Scenes.bounds(shape)::overlaps));
  }

  private Arrows.Target end(ObjectNode arrow, int which) {
    ObjectNode shape =
        Objects.requireNonNull(all.get(Scenes.target(arrow, Scenes.ENDS.get(which))));
    // Someone's shape may have no width.
    return new Arrows.Target(
        shape, Scenes.area(shape).union(new Rect(0, 0, 1, 1).at(Scenes.area(shape).corner())));
  }

  /** The shapes, and someone's notes, that hold neither end. */
  private Stream<ObjectNode> obstacles(ObjectNode arrow) {
    List<Rect> ends = hosts(arrow).filter(all::containsKey).map(id -> boundsIn(all, id)).toList();
    return all.values().stream()
        .filter(
            shape ->
                arrangement.units.containsKey(Scenes.id(shape))
                    || (!versions.fresh.containsKey(Scenes.id(shape))
                        && !shape.has("points")
                        && !shape.hasNonNull("containerId")))
        .filter(shape -> Router.isObstacle(Scenes.bounds(shape), ends));
  }

  private Stream<Rect> headings() {
    return all.values().stream()
        .filter(
            text ->
                text.has("text")
                    && arrangement.owner(text).filter(zone -> !zone.children.isEmpty()).isPresent())
        .map(text -> Scenes.bounds(text).grown(-6));
  }

  private void mirror() {
    all.values().forEach(element -> element.putArray("boundElements"));
    for (ObjectNode element : all.values()) {
      Scenes.ENDS.stream()
          .filter(end -> element.hasNonNull(end) && !all.containsKey(Scenes.target(element, end)))
          .forEach(element::putNull);
      Stream.of("containerId", "frameId")
          .filter(
              field -> element.hasNonNull(field) && !all.containsKey(element.path(field).asText()))
          .forEach(element::putNull);
      hosts(element).forEach(id -> Elements.mirror(Objects.requireNonNull(all.get(id)), element));
      ObjectNode container = all.get(element.path("containerId").asText(""));
      if (container != null && !Scenes.points(container).isEmpty()) {
        Scenes.place(
            element, Scenes.bounds(element).centredOn(Route.middleOf(Scenes.points(container))));
      }
    }
  }

  private static Rect boundsIn(Map<String, ObjectNode> version, String id) {
    return Scenes.bounds(Objects.requireNonNull(version.get(id)));
  }
}
