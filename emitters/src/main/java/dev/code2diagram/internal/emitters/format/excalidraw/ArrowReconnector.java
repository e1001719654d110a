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
 * Repairs arrows after a user's edits have been merged into a regenerated Excalidraw file. It
 * reroutes each arrow to where its shapes ended up, and makes both sides of every binding agree.
 */
final class ArrowReconnector {

  private static final List<String> ROUTE_FIELDS =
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
  private final EditedLayout editedLayout;
  private final Map<String, ObjectNode> all;
  private final OrthogonalRouter router = new OrthogonalRouter();

  /** Creates a reconnector that changes {@code all}, the merged elements by id, in place. */
  ArrowReconnector(
      ElementVersions versions, EditedLayout editedLayout, Map<String, ObjectNode> all) {
    this.versions = versions;
    this.editedLayout = editedLayout;
    this.all = all;
  }

  /**
   * Returns the ids of the elements that an element is bound to: its container and the shapes at
   * its ends.
   */
  static Stream<String> boundIds(JsonNode element) {
    return Stream.concat(
            Stream.of(element.path("containerId").asText("")),
            ExcalidrawJson.ENDS.stream().map(end -> ExcalidrawJson.target(element, end)))
        .filter(id -> !id.isEmpty())
        .distinct();
  }

  void run() {
    // Elements are checked in file order, so that an arrow is removed before its label is checked.
    List.copyOf(all.values())
        .forEach(
            element -> {
              if (isOrphaned(element)) {
                all.remove(ExcalidrawJson.id(element));
              }
            });
    List<ObjectNode> arrows = all.values().stream().filter(this::isBoundArrow).toList();
    List<ObjectNode> toReroute = new ArrayList<>();
    for (ObjectNode arrow : arrows) {
      if (reuseRoute(arrow)) {
        router.avoid(ExcalidrawJson.points(arrow));
      } else {
        toReroute.add(arrow);
      }
    }
    editedLayout.shapes.values().stream()
        .filter(shape -> !shape.children.isEmpty())
        .forEach(zone -> router.avoid(zone.now));
    Iterator<List<Point>> found =
        router.route(toReroute.stream().map(this::routingRequest).toList()).iterator();
    for (ObjectNode arrow : toReroute) {
      ArrowElements.setRoute(arrow, found.next(), end(arrow, 0), end(arrow, 1));
      ElementFingerprint.in(arrow)
          .ifPresent(
              fingerprint ->
                  new ElementFingerprint(ExcalidrawJson.bounds(arrow), fingerprint.checksums())
                      .putInto(arrow));
    }
    repairBindings();
  }

  /**
   * Returns whether a newly generated element must be dropped: an arrow to a box that the user
   * deleted, that arrow's label, or a label for a shape that the user has already labelled.
   */
  private boolean isOrphaned(ObjectNode element) {
    return versions.fresh.containsKey(ExcalidrawJson.id(element))
        && versions.editedVersion(element).isEmpty()
        && (boundIds(element).anyMatch(id -> !all.containsKey(id))
            || (element.hasNonNull("containerId")
                && versions.added().stream()
                    .anyMatch(own -> own.path("containerId").equals(element.path("containerId")))));
  }

  /**
   * Gives an arrow its route from the edited file or from the regenerated one, provided that its
   * shapes are still at the route's ends and nothing is in the way. Returns false if the arrow
   * needs a new route.
   */
  private boolean reuseRoute(ObjectNode arrow) {
    ObjectNode theirs = versions.edited.get(ExcalidrawJson.id(arrow));
    ObjectNode fresh = versions.fresh.get(ExcalidrawJson.id(arrow));
    boolean isRebound = theirs != null && (fresh == null || !haveSameEnds(theirs, fresh));
    if (theirs != null && (isRebound || editedLayout.isPinned || versions.isMoved(arrow))) {
      if (copyRoute(theirs, versions.edited, arrow)) {
        return true;
      }
      if (isRebound) {
        return false;
      }
    }
    return fresh != null && copyRoute(fresh, versions.fresh, arrow);
  }

  /**
   * Copies the route of {@code source} to the arrow, shifted by as much as its shapes have moved
   * since {@code version}, and returns whether that route is still usable.
   */
  private boolean copyRoute(ObjectNode source, Map<String, ObjectNode> version, ObjectNode arrow) {
    ExcalidrawJson.copy(source, arrow, ROUTE_FIELDS);
    List<String> ends =
        boundIds(source).filter(id -> all.containsKey(id) && version.containsKey(id)).toList();
    if (ends.isEmpty()) {
      return true;
    }
    Point shift =
        boundsIn(all, ends.get(0)).corner().minus(boundsIn(version, ends.get(0)).corner());
    ExcalidrawJson.place(arrow, ExcalidrawJson.bounds(source).moved(shift));
    if (!ExcalidrawJson.ENDS.stream()
        .allMatch(end -> all.containsKey(ExcalidrawJson.target(source, end)))) {
      return true;
    }
    List<Rect> steps = Rect.segments(ExcalidrawJson.points(arrow));
    List<Rect> stepsBefore = Rect.segments(ExcalidrawJson.points(source));
    // An arrow that the user added may keep running over the shapes that it ran over before.
    Predicate<ObjectNode> mayRunOver =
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
            .filter(mayRunOver.negate())
            .noneMatch(shape -> steps.stream().anyMatch(ExcalidrawJson.bounds(shape)::overlaps));
  }

  private ArrowElements.Target end(ObjectNode arrow, int which) {
    ObjectNode shape =
        Objects.requireNonNull(
            all.get(ExcalidrawJson.target(arrow, ExcalidrawJson.ENDS.get(which))));
    // A shape that the user drew may have no width or height, so it counts as at least one pixel.
    return new ArrowElements.Target(
        shape,
        ExcalidrawJson.area(shape)
            .union(new Rect(0, 0, 1, 1).at(ExcalidrawJson.area(shape).corner())));
  }

  /**
   * Returns the shapes, including the user's notes, that an arrow must go around because they hold
   * neither of its ends.
   */
  private Stream<ObjectNode> obstacles(ObjectNode arrow) {
    List<Rect> ends =
        boundIds(arrow).filter(all::containsKey).map(id -> boundsIn(all, id)).toList();
    return all.values().stream()
        .filter(
            shape ->
                editedLayout.shapes.containsKey(ExcalidrawJson.id(shape))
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
                    && editedLayout
                        .owner(text)
                        .filter(zone -> !zone.children.isEmpty())
                        .isPresent())
        .map(text -> ExcalidrawJson.bounds(text).grown(-6));
  }

  private void repairBindings() {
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
      boundIds(element)
          .forEach(
              id ->
                  ExcalidrawElements.addBackReference(
                      Objects.requireNonNull(all.get(id)), element));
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

  /** Returns whether an element is an arrow that is bound to a shape, or was in the edited file. */
  private boolean isBoundArrow(ObjectNode element) {
    ObjectNode edited = versions.edited.getOrDefault(ExcalidrawJson.id(element), element);
    return element.has("points")
        && Stream.concat(boundIds(element), boundIds(edited)).findAny().isPresent();
  }

  private OrthogonalRouter.Request routingRequest(ObjectNode arrow) {
    return new OrthogonalRouter.Request(
        end(arrow, 0).bounds(),
        end(arrow, 1).bounds(),
        Stream.concat(obstacles(arrow).map(ExcalidrawJson::bounds), headings()).toList());
  }

  private static boolean haveSameEnds(ObjectNode first, ObjectNode second) {
    return ExcalidrawJson.ENDS.stream()
        .allMatch(
            end -> ExcalidrawJson.target(first, end).equals(ExcalidrawJson.target(second, end)));
  }
}
