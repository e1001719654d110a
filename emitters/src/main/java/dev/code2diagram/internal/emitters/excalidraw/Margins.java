package dev.code2diagram.internal.emitters.excalidraw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Keeps the title above and the legend below a drawing whose boxes are not where the fresh layout
 * has them.
 */
final class Margins {
  private static final Point STILL = new Point(0, 0);

  private final Versions versions;
  private final boolean isPinned;
  private final Point above;
  private final Point below;

  Margins(Versions versions, Arrangement arrangement) {
    this.versions = versions;
    this.isPinned = arrangement.isPinned;
    Optional<Rect> drawn =
        arrangement.units.values().stream()
            .map(unit -> Scenes.bounds(unit.fresh))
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
      return Scenes.bounds(versions.theirs(fresh).orElseThrow())
          .corner()
          .minus(Scenes.bounds(fresh).corner())
          .minus(change);
    }
    return Scenes.role(fresh).matches("title|subtitle")
        ? above
        : Scenes.role(fresh).matches("key|legend|caption") ? below : STILL;
  }

  /** Further up, for a side of -1, or further down, until it is clear of someone's elements. */
  private Point clear(String roles, double shift, int side, Arrangement arrangement) {
    List<Rect> own =
        versions.fresh.values().stream()
            .filter(
                element ->
                    Scenes.role(element).matches(roles) && !Scenes.meaning(element).has("of"))
            .map(Scenes::area)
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
