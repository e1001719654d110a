package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Keeps the title above the drawing and the legend below it when a user's edits have moved boxes
 * away from the regenerated layout.
 */
final class TitleAndLegendPlacer {
  private static final Point NO_SHIFT = new Point(0, 0);

  private static final double SHIFT_STEP = 12;
  private static final int MAX_SHIFT_STEPS = 50;

  private final ElementVersions versions;
  private final boolean isPinned;
  private final Point above;
  private final Point below;

  TitleAndLegendPlacer(ElementVersions versions, EditedLayout editedLayout) {
    this.versions = versions;
    this.isPinned = editedLayout.isPinned;
    Optional<Rect> drawn =
        editedLayout.shapes.values().stream()
            .map(shape -> ExcalidrawJson.bounds(shape.fresh))
            .reduce(Rect::union);
    Optional<Rect> now =
        editedLayout.shapes.values().stream().map(shape -> shape.now).reduce(Rect::union);
    boolean moves = isPinned && drawn.isPresent() && now.isPresent();
    above =
        moves
            ? clearShift("title|subtitle", now.get().y() - drawn.get().y(), -1, editedLayout)
            : NO_SHIFT;
    below =
        moves
            ? clearShift(
                "key|legend|caption", now.get().bottom() - drawn.get().bottom(), 1, editedLayout)
            : NO_SHIFT;
  }

  /**
   * Returns how far to move an element that belongs to no node, in addition to any move by the
   * user.
   */
  Point shift(ObjectNode fresh) {
    Point change = versions.change(fresh).corner();
    if (isPinned && change.distanceTo(NO_SHIFT) > 0 && !fresh.hasNonNull("containerId")) {
      return ExcalidrawJson.bounds(versions.editedVersion(fresh).orElseThrow())
          .corner()
          .minus(ExcalidrawJson.bounds(fresh).corner())
          .minus(change);
    }
    return ExcalidrawJson.role(fresh).matches("title|subtitle")
        ? above
        : ExcalidrawJson.role(fresh).matches("key|legend|caption") ? below : NO_SHIFT;
  }

  /**
   * Returns the shift, extended until the elements with the given roles are clear of the user's own
   * elements: upwards if {@code side} is -1, and downwards if it is 1.
   */
  private Point clearShift(String roles, double shift, int side, EditedLayout editedLayout) {
    List<Rect> own =
        versions.fresh.values().stream()
            .filter(
                element ->
                    ExcalidrawJson.role(element).matches(roles)
                        && !ExcalidrawJson.metadata(element).has("of"))
            .map(ExcalidrawJson::area)
            .toList();
    List<Rect> taken = editedLayout.addedAreas().toList();
    return DoubleStream.iterate(shift, y -> y + side * SHIFT_STEP)
        .limit(MAX_SHIFT_STEPS)
        .mapToObj(y -> new Point(0, y))
        .filter(
            offset ->
                own.stream()
                    .noneMatch(area -> taken.stream().anyMatch(area.moved(offset)::overlaps)))
        .findFirst()
        .orElse(new Point(0, shift));
  }
}
