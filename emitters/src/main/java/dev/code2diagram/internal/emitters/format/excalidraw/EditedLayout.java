package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.FreeSpaceFinder;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where boxes and zones go when an edited Excalidraw file is regenerated.
 *
 * <p>Once the user has moved a box or added an element, the layout is pinned: all boxes stay where
 * they are, because notes refer to them by position. New boxes, and boxes that have grown into a
 * neighbour, get the nearest free space. A diagram whose order carries meaning (a sequence,
 * swimlanes or slides) takes the regenerated layout instead, with the user's moves applied again.
 */
final class EditedLayout {
  private static final double GAP = 48;
  private static final double GAP_OF_CARDS = 10;
  private static final double PADDING = 28;

  /** A box or zone whose position is being decided. */
  static final class MovableShape {
    final ObjectNode fresh;

    /** The bounds in the edited file, or null if the shape is new. */
    final @Nullable Rect before;

    final List<MovableShape> children = new ArrayList<>();
    @Nullable MovableShape parent;
    Rect now;

    private MovableShape(ObjectNode fresh, @Nullable Rect before) {
      this.fresh = fresh;
      this.before = before;
      this.now = ExcalidrawJson.bounds(fresh);
    }

    /** Returns how far the shape lies from its position in the regenerated layout. */
    Point shift() {
      return now.corner().minus(ExcalidrawJson.bounds(fresh).corner());
    }

    Stream<MovableShape> withContents() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(MovableShape::withContents));
    }
  }

  /** The boxes and zones, by the id of their Excalidraw element. */
  final Map<String, MovableShape> shapes = new LinkedHashMap<>();

  final boolean isPinned;

  private final ElementVersions versions;
  private final Map<String, MovableShape> byNode = new HashMap<>();

  /** The width of the widest text that the user changed in each node, by node. */
  private final Map<String, Double> editedTextWidths = new HashMap<>();

  EditedLayout(ElementVersions versions) {
    this.versions = versions;
    for (ObjectNode element : versions.fresh.values()) {
      if (ExcalidrawJson.role(element).matches("node|group") && !versions.isDeleted(element)) {
        var shape =
            new MovableShape(
                element, versions.editedVersion(element).map(ExcalidrawJson::bounds).orElse(null));
        shapes.put(ExcalidrawJson.id(element), shape);
        byNode.put(key(element, "id"), shape);
      } else if (versions.edits(element).contains(ElementFingerprint.Aspect.WORDS)) {
        editedTextWidths.merge(
            key(element, "of"),
            ExcalidrawJson.bounds(versions.editedVersion(element).orElseThrow()).width(),
            Math::max);
      }
    }
    for (MovableShape shape : shapes.values()) {
      shape.parent =
          byNode.getOrDefault(
              key(shape.fresh, "in"), shapes.get(shape.fresh.path("frameId").asText("")));
      Optional.ofNullable(shape.parent).ifPresent(parent -> parent.children.add(shape));
    }
    isPinned =
        !versions.diagram.path("kind").asText().matches("sequence|swimlane|slides")
            && (!versions.added().isEmpty()
                || shapes.values().stream().anyMatch(shape -> versions.isMoved(shape.fresh)));
    List<MovableShape> top =
        shapes.values().stream().filter(shape -> shape.parent == null).toList();
    moveToPreferredPositions(top);
    if (!versions.diagram.path("kind").asText().matches("sequence|swimlane")) {
      resolveOverlaps(top, null);
    }
  }

  /** Returns the box or zone that an element, such as a label, is a part of. */
  Optional<MovableShape> owner(JsonNode element) {
    return Optional.ofNullable(byNode.get(key(element, "of")));
  }

  /**
   * Returns the areas covered by elements that the user added. An arrow covers only its segments,
   * not its whole bounding box.
   */
  Stream<Rect> addedAreas() {
    return versions.added().stream()
        .flatMap(
            element ->
                element.path("type").asText().equals("arrow")
                    ? Rect.segments(ExcalidrawJson.points(element)).stream()
                    : Stream.of(ExcalidrawJson.area(element)));
  }

  /**
   * Returns a lookup key for the node that a metadata field names. It includes the frame, because
   * each slide has nodes of its own.
   */
  private static String key(JsonNode element, String field) {
    return element.path("frameId").asText("")
        + " "
        + ExcalidrawJson.metadata(element).path(field).asText("");
  }

  private void moveToPreferredPositions(List<MovableShape> siblings) {
    siblings.stream()
        .filter(shape -> shape.before != null)
        .forEach(shape -> shape.now = keptBounds(shape, Objects.requireNonNull(shape.before)));
    siblings.stream()
        .filter(shape -> shape.before == null)
        .forEach(
            shape ->
                shape.now =
                    shape.now.moved(
                        anchor(shape, siblings).map(MovableShape::shift).orElse(new Point(0, 0))));
    siblings.forEach(shape -> moveToPreferredPositions(shape.children));
  }

  private Rect keptBounds(MovableShape shape, Rect before) {
    Rect fresh = ExcalidrawJson.bounds(shape.fresh);
    Rect change = versions.change(shape.fresh);
    var size =
        new Rect(
            0,
            0,
            Math.max(1, fresh.width() + change.width()),
            Math.max(1, fresh.height() + change.height()));
    if (isPinned && shape.children.stream().anyMatch(child -> !isCard(child))) {
      size = before;
    } else if (editedTextWidths.containsKey(key(shape.fresh, "id"))) {
      double usableFraction = shape.fresh.path("type").asText().equals("rectangle") ? 1 : 0.5;
      double needed =
          editedTextWidths.getOrDefault(key(shape.fresh, "id"), 0.0) / usableFraction + PADDING;
      size = size.union(new Rect(0, 0, Math.min(before.width(), needed), 0));
    }
    MovableShape parent = shape.parent;
    boolean hasNewZone =
        !versions
            .editedVersion(shape.fresh)
            .map(own -> ExcalidrawJson.metadata(own).path("in"))
            .equals(Optional.of(ExcalidrawJson.metadata(shape.fresh).path("in")));
    if (parent != null && (isCard(shape) || hasNewZone || !isPinned) && !isMovedAlone(shape)) {
      return size.at(fresh.corner().plus(parent.shift()));
    }
    return size.at(isPinned ? before.corner() : fresh.corner().plus(change.corner()));
  }

  /**
   * Returns the shape that a new shape keeps its distance to: a sibling that shares an arrow with
   * it, else the nearest sibling, else its zone. Cards, and all shapes of a layout that is not
   * pinned, always follow their zone.
   */
  private Optional<MovableShape> anchor(MovableShape shape, List<MovableShape> siblings) {
    Set<String> arrows = arrowsOf(shape);
    Point centre = shape.now.centre();
    Optional<MovableShape> nearest =
        siblings.stream()
            .filter(other -> other.before != null)
            .min(
                Comparator.comparing(
                        (MovableShape other) -> Collections.disjoint(arrows, arrowsOf(other)))
                    .thenComparingDouble(
                        other -> ExcalidrawJson.bounds(other.fresh).centre().distanceTo(centre)));
    return isPinned && !isCard(shape)
        ? nearest.or(() -> Optional.ofNullable(shape.parent))
        : Optional.ofNullable(shape.parent);
  }

  private static Set<String> arrowsOf(MovableShape shape) {
    return shape
        .fresh
        .path("boundElements")
        .valueStream()
        .map(ExcalidrawJson::id)
        .collect(Collectors.toSet());
  }

  /**
   * Moves siblings apart until they no longer overlap. It works from the inside out, because a zone
   * grows around new contents.
   */
  private void resolveOverlaps(List<MovableShape> siblings, @Nullable MovableShape zone) {
    siblings.stream()
        .filter(shape -> !shape.children.isEmpty())
        .forEach(shape -> resolveOverlaps(shape.children, shape));
    List<MovableShape> settled =
        new ArrayList<>(
            shapes.values().stream()
                .filter(shape -> !siblings.contains(shape) && isDraggedOutOfZone(shape))
                .toList());
    Rect inside =
        zone == null
            ? null
            : Rect.spanning(
                zone.now.corner().plus(new Point(PADDING, headingHeight(zone))),
                new Point(zone.now.right() - PADDING, zone.now.bottom() - PADDING));
    for (MovableShape shape :
        siblings.stream()
            .sorted(
                Comparator.comparing((MovableShape own) -> !holdsEdits(own))
                    .thenComparing(own -> own.before == null)
                    .thenComparingDouble(own -> -own.now.area()))
            .toList()) {
      List<Rect> taken = areasToAvoid(shape, settled);
      boolean leavesItsZone =
          isPinned
              && shape.before == null
              && inside != null
              && !isCard(shape)
              && !inside.grown(8).contains(shape.now);
      if (leavesItsZone
          || taken.stream()
              .anyMatch(
                  shape.now.grown(shape.before == null && !isCard(shape) && isPinned ? GAP / 2 : 0)
                      ::overlaps)) {
        moveToFreeSpace(shape, taken, inside);
      }
      settled.add(shape);
      if (zone != null
          && !isMovedAlone(shape)
          && !(shape.before == null && !isCard(shape) && isPinned
                  ? Objects.requireNonNull(inside).grown(8)
                  : zone.now)
              .contains(shape.now)
          && !zone.fresh.path("type").asText().equals("frame")
          && !(shape.now.equals(shape.before) && zone.now.equals(zone.before))) {
        zone.now =
            zone.now.union(
                new Rect(
                    shape.now.x() - PADDING,
                    shape.now.y() - headingHeight(zone),
                    shape.now.width() + 2 * PADDING,
                    shape.now.height() + headingHeight(zone) + PADDING));
      }
    }
  }

  /** Returns whether the user moved a box by itself, to a place outside any zone of its own. */
  private boolean isDraggedOutOfZone(MovableShape shape) {
    return shape.children.isEmpty()
        && isMovedAlone(shape)
        && (shape.parent == null || !shape.parent.now.contains(shape.now));
  }

  private List<Rect> areasToAvoid(MovableShape shape, List<MovableShape> settled) {
    List<Rect> areas = new ArrayList<>();
    for (MovableShape other : settled) {
      if (!overlapped(shape, other.before) && shape.withContents().noneMatch(other::equals)) {
        areas.add(other.now);
      }
    }
    if (shape.before == null || (shape.children.isEmpty() && !isCard(shape))) {
      obstacles(shape).forEach(areas::add);
    }
    return areas;
  }

  /**
   * Returns the areas of the user's own elements that a shape must avoid, leaving out those that it
   * overlapped before and those that enclose its zone.
   */
  private Stream<Rect> obstacles(MovableShape shape) {
    return addedAreas()
        .filter(
            area ->
                isPinned
                    && !overlapped(shape, area)
                    && (shape.parent == null || !area.contains(shape.parent.now)));
  }

  private static boolean overlapped(MovableShape shape, @Nullable Rect area) {
    return shape.before != null && area != null && shape.before.overlaps(area);
  }

  /**
   * Moves a shape with its contents to the nearest free space. Contents that the user dragged out
   * of it stay where they are.
   */
  private void moveToFreeSpace(MovableShape shape, List<Rect> taken, @Nullable Rect area) {
    Map<Boolean, List<MovableShape>> stays =
        shape
            .withContents()
            .collect(
                Collectors.partitioningBy(
                    own -> isMovedAlone(own) && !shape.now.contains(own.now)));
    Stream<Rect> notes =
        addedAreas()
            .filter(note -> isPinned && !shape.children.isEmpty() && !note.contains(shape.now));
    List<Rect> all =
        Stream.of(
                taken.stream(),
                notes,
                stays.getOrDefault(true, List.of()).stream().map(own -> own.now))
            .flatMap(Function.identity())
            .toList();
    Point push =
        FreeSpaceFinder.near(shape.now, all, isCard(shape) ? GAP_OF_CARDS : GAP, area)
            .corner()
            .minus(shape.now.corner());
    stays.getOrDefault(false, List.of()).forEach(own -> own.now = own.now.moved(push));
  }

  /** Returns whether pushing a shape away would undo a move by the user or leave a note behind. */
  private boolean holdsEdits(MovableShape shape) {
    return shape
            .withContents()
            .anyMatch(
                own -> isMovedAlone(own) && (own.equals(shape) || shape.now.contains(own.now)))
        || addedAreas().anyMatch(area -> overlapped(shape, area));
  }

  /** Returns the height that a zone's heading takes above its contents. */
  private static double headingHeight(MovableShape zone) {
    return zone.children.stream()
        .mapToDouble(
            child -> ExcalidrawJson.bounds(child.fresh).y() - ExcalidrawJson.bounds(zone.fresh).y())
        .min()
        .orElse(PADDING);
  }

  /** Returns whether the user moved a shape by itself, rather than together with its zone. */
  private boolean isMovedAlone(MovableShape shape) {
    Point own = versions.change(shape.fresh).corner();
    return own.distanceTo(new Point(0, 0)) > 1
        && (shape.parent == null
            || own.distanceTo(versions.change(shape.parent.fresh).corner()) > 1);
  }

  /**
   * Returns whether a shape is a card, which is a box that is in one Excalidraw group with its
   * zone.
   */
  private static boolean isCard(MovableShape shape) {
    return shape.parent != null
        && !shape.parent.fresh.path("groupIds").isEmpty()
        && shape
            .fresh
            .path("groupIds")
            .valueStream()
            .anyMatch(shape.parent.fresh.path("groupIds").path(0)::equals);
  }
}
