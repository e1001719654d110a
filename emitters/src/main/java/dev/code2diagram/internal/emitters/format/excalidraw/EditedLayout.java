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
 * Where the boxes and zones of an edited file go. Once someone has moved a box or added something,
 * all boxes stay where they are, since notes refer to them by place; new ones, and those that have
 * grown into a neighbour, get the nearest free room. A diagram whose order is its meaning is laid
 * out afresh, with each move done again.
 */
final class EditedLayout {
  private static final double GAP = 48;
  private static final double GAP_OF_CARDS = 10;
  private static final double PADDING = 28;

  /** A box or a zone. */
  static final class Unit {
    final ObjectNode fresh;

    /** In the edited file; null for a new one. */
    final @Nullable Rect before;

    final List<Unit> children = new ArrayList<>();
    @Nullable Unit parent;
    Rect now;

    private Unit(ObjectNode fresh, @Nullable Rect before) {
      this.fresh = fresh;
      this.before = before;
      this.now = ExcalidrawJson.bounds(fresh);
    }

    /** From the fresh layout. */
    Point shift() {
      return now.corner().minus(ExcalidrawJson.bounds(fresh).corner());
    }

    Stream<Unit> withContents() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Unit::withContents));
    }
  }

  /** By the ids of their shapes. */
  final Map<String, Unit> units = new LinkedHashMap<>();

  final boolean isPinned;

  private final ElementVersions versions;
  private final Map<String, Unit> byNode = new HashMap<>();

  /** By node, the width of the widest text that someone changed. */
  private final Map<String, Double> reworded = new HashMap<>();

  EditedLayout(ElementVersions versions) {
    this.versions = versions;
    for (ObjectNode element : versions.fresh.values()) {
      if (ExcalidrawJson.role(element).matches("node|group") && !versions.isDeleted(element)) {
        var unit =
            new Unit(element, versions.theirs(element).map(ExcalidrawJson::bounds).orElse(null));
        units.put(ExcalidrawJson.id(element), unit);
        byNode.put(key(element, "id"), unit);
      } else if (versions.edits(element).contains(ElementFingerprint.Aspect.WORDS)) {
        reworded.merge(
            key(element, "of"),
            ExcalidrawJson.bounds(versions.theirs(element).orElseThrow()).width(),
            Math::max);
      }
    }
    for (Unit unit : units.values()) {
      unit.parent =
          byNode.getOrDefault(
              key(unit.fresh, "in"), units.get(unit.fresh.path("frameId").asText("")));
      Optional.ofNullable(unit.parent).ifPresent(parent -> parent.children.add(unit));
    }
    isPinned =
        !versions.diagram.path("kind").asText().matches("sequence|swimlane|slides")
            && (!versions.added().isEmpty()
                || units.values().stream().anyMatch(unit -> versions.isMoved(unit.fresh)));
    List<Unit> top = units.values().stream().filter(unit -> unit.parent == null).toList();
    wish(top);
    if (!versions.diagram.path("kind").asText().matches("sequence|swimlane")) {
      settle(top, null);
    }
  }

  /** The unit that an element is a part of. */
  Optional<Unit> owner(JsonNode element) {
    return Optional.ofNullable(byNode.get(key(element, "of")));
  }

  /** What someone's own elements cover. A line leaves room between its steps. */
  Stream<Rect> additions() {
    return versions.added().stream()
        .flatMap(
            element ->
                element.path("type").asText().equals("arrow")
                    ? Rect.steps(ExcalidrawJson.points(element)).stream()
                    : Stream.of(ExcalidrawJson.area(element)));
  }

  /** Each slide has nodes of its own. */
  private static String key(JsonNode element, String field) {
    return element.path("frameId").asText("")
        + " "
        + ExcalidrawJson.meaning(element).path(field).asText("");
  }

  private void wish(List<Unit> siblings) {
    siblings.stream()
        .filter(unit -> unit.before != null)
        .forEach(unit -> unit.now = kept(unit, Objects.requireNonNull(unit.before)));
    siblings.stream()
        .filter(unit -> unit.before == null)
        .forEach(
            unit ->
                unit.now =
                    unit.now.moved(
                        anchor(unit, siblings).map(Unit::shift).orElse(new Point(0, 0))));
    siblings.forEach(unit -> wish(unit.children));
  }

  private Rect kept(Unit unit, Rect before) {
    Rect fresh = ExcalidrawJson.bounds(unit.fresh);
    Rect change = versions.change(unit.fresh);
    var size =
        new Rect(
            0,
            0,
            Math.max(1, fresh.width() + change.width()),
            Math.max(1, fresh.height() + change.height()));
    if (isPinned && unit.children.stream().anyMatch(child -> !isCard(child))) {
      size = before;
    } else if (reworded.containsKey(key(unit.fresh, "id"))) {
      size =
          size.union(
              new Rect(
                  0,
                  0,
                  Math.min(
                      before.width(),
                      reworded.getOrDefault(key(unit.fresh, "id"), 0.0)
                              / (unit.fresh.path("type").asText().equals("rectangle") ? 1 : 0.5)
                          + PADDING),
                  0));
    }
    Unit parent = unit.parent;
    boolean hasNewZone =
        !versions
            .theirs(unit.fresh)
            .map(own -> ExcalidrawJson.meaning(own).path("in"))
            .equals(Optional.of(ExcalidrawJson.meaning(unit.fresh).path("in")));
    if (parent != null && (isCard(unit) || hasNewZone || !isPinned) && !isMovedAlone(unit)) {
      return size.at(fresh.corner().plus(parent.shift()));
    }
    return size.at(isPinned ? before.corner() : fresh.corner().plus(change.corner()));
  }

  /**
   * What a new unit keeps its distance to: a neighbour that it has an arrow to, else its zone, else
   * the nearest sibling.
   */
  private Optional<Unit> anchor(Unit unit, List<Unit> siblings) {
    Set<String> arrows = arrowsOf(unit);
    Point centre = unit.now.centre();
    Optional<Unit> nearest =
        siblings.stream()
            .filter(other -> other.before != null)
            .min(
                Comparator.comparing((Unit other) -> Collections.disjoint(arrows, arrowsOf(other)))
                    .thenComparingDouble(
                        other -> ExcalidrawJson.bounds(other.fresh).centre().distanceTo(centre)));
    return isPinned && !isCard(unit)
        ? nearest.or(() -> Optional.ofNullable(unit.parent))
        : Optional.ofNullable(unit.parent);
  }

  private static Set<String> arrowsOf(Unit unit) {
    return unit.fresh
        .path("boundElements")
        .valueStream()
        .map(ExcalidrawJson::id)
        .collect(Collectors.toSet());
  }

  /** From the inside out, since a zone grows around what it gains. */
  private void settle(List<Unit> siblings, @Nullable Unit zone) {
    siblings.stream()
        .filter(unit -> !unit.children.isEmpty())
        .forEach(unit -> settle(unit.children, unit));
    List<Unit> settled =
        new ArrayList<>(
            units.values().stream()
                .filter(
                    unit ->
                        unit.children.isEmpty()
                            && !siblings.contains(unit)
                            && isMovedAlone(unit)
                            && (unit.parent == null || !unit.parent.now.contains(unit.now)))
                .toList());
    Rect inside =
        zone == null
            ? null
            : Rect.spanning(
                zone.now.corner().plus(new Point(PADDING, headroom(zone))),
                new Point(zone.now.right() - PADDING, zone.now.bottom() - PADDING));
    for (Unit unit :
        siblings.stream()
            .sorted(
                Comparator.comparing((Unit own) -> !holdsEdits(own))
                    .thenComparing(own -> own.before == null)
                    .thenComparingDouble(own -> -own.now.area()))
            .toList()) {
      List<Rect> taken =
          Stream.concat(
                  settled.stream()
                      .filter(
                          other ->
                              !overlapped(unit, other.before)
                                  && unit.withContents().noneMatch(other::equals))
                      .map(other -> other.now),
                  unit.before == null || (unit.children.isEmpty() && !isCard(unit))
                      ? obstacles(unit)
                      : Stream.empty())
              .toList();
      boolean strays =
          isPinned
              && unit.before == null
              && inside != null
              && !isCard(unit)
              && !inside.grown(8).contains(unit.now);
      if (strays
          || taken.stream()
              .anyMatch(
                  unit.now.grown(unit.before == null && !isCard(unit) && isPinned ? GAP / 2 : 0)
                      ::overlaps)) {
        push(unit, taken, inside);
      }
      settled.add(unit);
      if (zone != null
          && !isMovedAlone(unit)
          && !(unit.before == null && !isCard(unit) && isPinned
                  ? Objects.requireNonNull(inside).grown(8)
                  : zone.now)
              .contains(unit.now)
          && !zone.fresh.path("type").asText().equals("frame")
          && !(unit.now.equals(unit.before) && zone.now.equals(zone.before))) {
        zone.now =
            zone.now.union(
                new Rect(
                    unit.now.x() - PADDING,
                    unit.now.y() - headroom(zone),
                    unit.now.width() + 2 * PADDING,
                    unit.now.height() + headroom(zone) + PADDING));
      }
    }
  }

  /** Someone's elements, but for those that it lay under before or that frame its zone. */
  private Stream<Rect> obstacles(Unit unit) {
    return additions()
        .filter(
            area ->
                isPinned
                    && !overlapped(unit, area)
                    && (unit.parent == null || !area.contains(unit.parent.now)));
  }

  private static boolean overlapped(Unit unit, @Nullable Rect area) {
    return unit.before != null && area != null && unit.before.overlaps(area);
  }

  /** To the nearest free room, with all that lies in it. What was dragged out of it stays. */
  private void push(Unit unit, List<Rect> taken, @Nullable Rect area) {
    Map<Boolean, List<Unit>> stays =
        unit.withContents()
            .collect(
                Collectors.partitioningBy(own -> isMovedAlone(own) && !unit.now.contains(own.now)));
    Stream<Rect> notes =
        additions()
            .filter(note -> isPinned && !unit.children.isEmpty() && !note.contains(unit.now));
    List<Rect> all =
        Stream.of(
                taken.stream(),
                notes,
                stays.getOrDefault(true, List.of()).stream().map(own -> own.now))
            .flatMap(Function.identity())
            .toList();
    Point push =
        FreeSpaceFinder.near(unit.now, all, isCard(unit) ? GAP_OF_CARDS : GAP, area)
            .corner()
            .minus(unit.now.corner());
    stays.getOrDefault(false, List.of()).forEach(own -> own.now = own.now.moved(push));
  }

  /** Whether pushing it away would undo a move, or leave a note behind. */
  private boolean holdsEdits(Unit unit) {
    return unit.withContents()
            .anyMatch(own -> isMovedAlone(own) && (own.equals(unit) || unit.now.contains(own.now)))
        || additions().anyMatch(area -> overlapped(unit, area));
  }

  /** What a zone's heading takes. */
  private static double headroom(Unit zone) {
    return zone.children.stream()
        .mapToDouble(
            child -> ExcalidrawJson.bounds(child.fresh).y() - ExcalidrawJson.bounds(zone.fresh).y())
        .min()
        .orElse(PADDING);
  }

  /** Other than with its zone. */
  private boolean isMovedAlone(Unit unit) {
    Point own = versions.change(unit.fresh).corner();
    return own.distanceTo(new Point(0, 0)) > 1
        && (unit.parent == null || own.distanceTo(versions.change(unit.parent.fresh).corner()) > 1);
  }

  /** Whether it is grouped with its zone. */
  private static boolean isCard(Unit unit) {
    return unit.parent != null
        && !unit.parent.fresh.path("groupIds").isEmpty()
        && unit.fresh
            .path("groupIds")
            .valueStream()
            .anyMatch(unit.parent.fresh.path("groupIds").path(0)::equals);
  }
}
