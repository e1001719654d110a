package dev.code2diagram.internal.emitters.format.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Keeps the title above and the legend below a drawing whose boxes are not where the fresh layout
 * has them.
 */
final class TitleAndLegendPlacer {
  private static final Point STILL = new Point(0, 0);

  private final ElementVersions versions;
  private final boolean isPinned;
  private final Point above;
  private final Point below;

  TitleAndLegendPlacer(ElementVersions versions, EditedLayout arrangement) {
    this.versions = versions;
    this.isPinned = arrangement.isPinned;
    Optional<Rect> drawn =
        arrangement.units.values().stream()
            .map(unit -> ExcalidrawJson.bounds(unit.fresh))
            .reduce(Rect::union);
    Optional<Rect> now =
        arrangement.units.values().stream().map(unit -> unit.now).reduce(Rect::union);
    boolean moves = isPinned && drawn.isPresent() && now.isPresent();
    above =
        moves ? clear("title|subtitle", now.get().y() - drawn.get().y(), -1, arrangement) : STILL;
    below =
        moves
            ? clear("key|legend|caption", now.get().bottom() - drawn.get().bottom(), 1, arrangement)
            : STILL;
  }

  /** For an element that is no part of a node, on top of what someone moved it by. */
  Point shift(ObjectNode fresh) {
    Point change = versions.change(fresh).corner();
    if (isPinned && change.distanceTo(STILL) > 0 && !fresh.hasNonNull("containerId")) {
      return ExcalidrawJson.bounds(versions.theirs(fresh).orElseThrow())
          .corner()
          .minus(ExcalidrawJson.bounds(fresh).corner())
          .minus(change);
    }
    return ExcalidrawJson.role(fresh).matches("title|subtitle")
        ? above
        : ExcalidrawJson.role(fresh).matches("key|legend|caption") ? below : STILL;
  }

  /** Further up, for a side of -1, or further down, until it is clear of someone's elements. */
  private Point clear(String roles, double shift, int side, EditedLayout arrangement) {
    List<Rect> own =
        versions.fresh.values().stream()
            .filter(
                element ->
                    ExcalidrawJson.role(element).matches(roles)
                        && !ExcalidrawJson.meaning(element).has("of"))
            .map(ExcalidrawJson::area)
            .toList();
    List<Rect> taken = arrangement.additions().toList();
    return DoubleStream.iterate(shift, y -> y + side * 12)
        .limit(50)
        .mapToObj(y -> new Point(0, y))
        .filter(
            offset ->
                own.stream()
                    .noneMatch(area -> taken.stream().anyMatch(area.moved(offset)::overlaps)))
        .findFirst()
        .orElse(new Point(0, shift));
  }
}
