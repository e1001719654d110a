package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.OrthogonalRouter;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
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
final class ArrowReconnector {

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

  private final ElementVersions versions;
  private final EditedLayout arrangement;
  private final Map<String, ObjectNode> all;
  private final OrthogonalRouter router = new OrthogonalRouter();

  /** The merged elements, by id. */
  ArrowReconnector(
      ElementVersions versions, EditedLayout arrangement, Map<String, ObjectNode> all) {
    this.versions = versions;
    this.arrangement = arrangement;
    this.all = all;
  }

  /** The ids of what it is bound to. */
  static Stream<String> hosts(JsonNode element) {
    return Stream.concat(
            Stream.of(element.path("containerId").asText("")),
            ExcalidrawJson.ENDS.stream().map(end -> ExcalidrawJson.target(element, end)))
        .filter(id -> !id.isEmpty())
        .distinct();
  }

  void run() {
    // In their order, so that an arrow goes before its label is looked at.
    List.copyOf(all.values())
        .forEach(
            element -> {
              if (isAdrift(element)) {
                all.remove(ExcalidrawJson.id(element));
              }
            });
    List<ObjectNode> arrows =
        all.values().stream()
            .filter(
                element ->
                    element.has("points")
                        && Stream.of(
                                element,
                                versions.edited.getOrDefault(ExcalidrawJson.id(element), element))
                            .flatMap(ArrowReconnector::hosts)
                            .findAny()
                            .isPresent())
            .toList();
    List<ObjectNode> astray = new ArrayList<>();
    for (ObjectNode arrow : arrows) {
      if (keepsACourse(arrow)) {
        router.avoid(ExcalidrawJson.points(arrow));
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
                            new OrthogonalRouter.Wish(
                                end(arrow, 0).bounds(),
                                end(arrow, 1).bounds(),
                                Stream.concat(
                                        obstacles(arrow).map(ExcalidrawJson::bounds), headings())
                                    .toList()))
                    .toList())
            .iterator();
    for (ObjectNode arrow : astray) {
      ArrowElements.lead(arrow, found.next(), end(arrow, 0), end(arrow, 1));
      ElementFingerprint.in(arrow)
          .ifPresent(
              stamp ->
                  new ElementFingerprint(ExcalidrawJson.bounds(arrow), stamp.checksums())
                      .putInto(arrow));
    }
    mirror();
  }

  /** A new arrow to a deleted box, its label, or our label where someone wrote one. */
  private boolean isAdrift(ObjectNode element) {
    return versions.fresh.containsKey(ExcalidrawJson.id(element))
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
    ObjectNode theirs = versions.edited.get(ExcalidrawJson.id(arrow));
    ObjectNode fresh = versions.fresh.get(ExcalidrawJson.id(arrow));
    boolean isRebound =
        theirs != null
            && (fresh == null
                || ExcalidrawJson.ENDS.stream()
                    .anyMatch(
                        end ->
                            !ExcalidrawJson.target(theirs, end)
                                .equals(ExcalidrawJson.target(fresh, end))));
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
    ExcalidrawJson.copy(model, arrow, COURSE);
    List<String> ends =
        hosts(model).filter(id -> all.containsKey(id) && version.containsKey(id)).toList();
    if (ends.isEmpty()) {
      return true;
    }
    Point shift =
        boundsIn(all, ends.get(0)).corner().minus(boundsIn(version, ends.get(0)).corner());
    ExcalidrawJson.place(arrow, ExcalidrawJson.bounds(model).moved(shift));
    if (!ExcalidrawJson.ENDS.stream()
        .allMatch(end -> all.containsKey(ExcalidrawJson.target(model, end)))) {
      return true;
    }
    List<Rect> steps = Rect.steps(ExcalidrawJson.points(arrow));
    List<Rect> stepsBefore = Rect.steps(ExcalidrawJson.points(model));
    // What someone's own arrow ran over before, it may run over again.
    Predicate<ObjectNode> isExcused =
        shape ->
            versions.isAdded(arrow)
                && versions.edited.containsKey(ExcalidrawJson.id(arrow))
                && version.containsKey(ExcalidrawJson.id(shape))
                && stepsBefore.stream()
                    .anyMatch(boundsIn(version, ExcalidrawJson.id(shape))::overlaps);
    return ends.stream()
            .allMatch(
                id ->
                    boundsIn(all, id).grown(1).contains(boundsIn(version, id).moved(shift))
                        && boundsIn(version, id).moved(shift).grown(1).contains(boundsIn(all, id)))
        && obstacles(arrow)
            .filter(isExcused.negate())
            .noneMatch(shape -> steps.stream().anyMatch(ExcalidrawJson.bounds(shape)::overlaps));
  }

  private ArrowElements.Target end(ObjectNode arrow, int which) {
    ObjectNode shape =
        Objects.requireNonNull(
            all.get(ExcalidrawJson.target(arrow, ExcalidrawJson.ENDS.get(which))));
    // Someone's shape may have no width.
    return new ArrowElements.Target(
        shape,
        ExcalidrawJson.area(shape)
            .union(new Rect(0, 0, 1, 1).at(ExcalidrawJson.area(shape).corner())));
  }

  /** The shapes, and someone's notes, that hold neither end. */
  private Stream<ObjectNode> obstacles(ObjectNode arrow) {
    List<Rect> ends = hosts(arrow).filter(all::containsKey).map(id -> boundsIn(all, id)).toList();
    return all.values().stream()
        .filter(
            shape ->
                arrangement.units.containsKey(ExcalidrawJson.id(shape))
                    || (!versions.fresh.containsKey(ExcalidrawJson.id(shape))
                        && !shape.has("points")
                        && !shape.hasNonNull("containerId")))
        .filter(shape -> OrthogonalRouter.isObstacle(ExcalidrawJson.bounds(shape), ends));
  }

  private Stream<Rect> headings() {
    return all.values().stream()
        .filter(
            text ->
                text.has("text")
                    && arrangement.owner(text).filter(zone -> !zone.children.isEmpty()).isPresent())
        .map(text -> ExcalidrawJson.bounds(text).grown(-6));
  }

  private void mirror() {
    all.values().forEach(element -> element.putArray("boundElements"));
    for (ObjectNode element : all.values()) {
      ExcalidrawJson.ENDS.stream()
          .filter(
              end ->
                  element.hasNonNull(end) && !all.containsKey(ExcalidrawJson.target(element, end)))
          .forEach(element::putNull);
      Stream.of("containerId", "frameId")
          .filter(
              field -> element.hasNonNull(field) && !all.containsKey(element.path(field).asText()))
          .forEach(element::putNull);
      hosts(element)
          .forEach(id -> ExcalidrawElements.mirror(Objects.requireNonNull(all.get(id)), element));
      ObjectNode container = all.get(element.path("containerId").asText(""));
      if (container != null && !ExcalidrawJson.points(container).isEmpty()) {
        ExcalidrawJson.place(
            element,
            ExcalidrawJson.bounds(element)
                .centredOn(ArrowRoute.middleOf(ExcalidrawJson.points(container))));
      }
    }
  }

  private static Rect boundsIn(Map<String, ObjectNode> version, String id) {
    return ExcalidrawJson.bounds(Objects.requireNonNull(version.get(id)));
  }
}
