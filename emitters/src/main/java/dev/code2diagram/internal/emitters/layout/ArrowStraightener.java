package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * ELK spreads the ends of arrows evenly over a side, which bends arrows that a person would draw
 * straight. This straightens each where that crosses nothing more and crowds nothing.
 */
final class ArrowStraightener {
  private static final double FROM_CORNER = 18;
  private static final double FROM_BOX = 22;
  private static final double FROM_ARROW = 30;
  private static final double STEP = 4;

  private ArrowStraightener() {}

  static LayoutBlock straighten(LayoutBlock block) {
    Map<String, Rect> bounds = new HashMap<>();
    PlacedNode.flattened(block.figures())
        .forEach(figure -> bounds.put(figure.node().id(), figure.bounds()));
    Set<String> round =
        PlacedNode.flattened(block.figures())
            .filter(PlacedNode::isRoundOrPointed)
            .map(figure -> figure.node().id())
            .collect(Collectors.toSet());
    List<ArrowRoute> routes = new ArrayList<>(block.routes());
    // Straightening one arrow can make room for an earlier one.
    for (int turn = 0; turn < 2 * routes.size(); turn++) {
      int at = turn % routes.size();
      Arrow arrow = routes.get(at).arrow();
      if (isPliable(routes.get(at))
          && !round.contains(arrow.from())
          && !round.contains(arrow.to())) {
        ArrowRoute bent = routes.remove(at);
        routes.add(at, straight(bent, routes, bounds).orElse(bent));
      }
    }
    return new LayoutBlock(block.figures(), routes, block.width(), block.height());
  }

  /** A bent route that leaves and arrives in one direction, and has no label with a place yet. */
  private static boolean isPliable(ArrowRoute route) {
    List<Point> points = route.points();
    int last = points.size() - 1;
    Point leaving = points.get(1).minus(points.get(0));
    Point arriving = points.get(last).minus(points.get(last - 1));
    Point whole = points.get(last).minus(points.get(0));
    return last > 1
        && route.label() == null
        && leaving.x() * arriving.x() + leaving.y() * arriving.y() > 0
        && leaving.x() * whole.x() + leaving.y() * whole.y() > 0;
  }

  private static Optional<ArrowRoute> straight(
      ArrowRoute bent, List<ArrowRoute> others, Map<String, Rect> bounds) {
    Rect from = Objects.requireNonNull(bounds.get(bent.arrow().from()));
    Rect to = Objects.requireNonNull(bounds.get(bent.arrow().to()));
    Point start = bent.points().get(0);
    Point end = bent.points().get(bent.points().size() - 1);
    boolean vertical = start.x() == bent.points().get(1).x();
    double low = FROM_CORNER + (vertical ? Math.max(from.x(), to.x()) : Math.max(from.y(), to.y()));
    double high =
        -FROM_CORNER
            + (vertical
                ? Math.min(from.right(), to.right())
                : Math.min(from.bottom(), to.bottom()));
    boolean startsAtSmaller = vertical ? from.width() < to.width() : from.height() < to.height();
    Point anchor = startsAtSmaller ? start : end;
    double wanted = Math.max(low, Math.min(high, vertical ? anchor.x() : anchor.y()));
    List<Rect> segments = others.stream().flatMap(route -> route.segments().stream()).toList();
    long crossings =
        bent.segments().stream()
            .mapToLong(step -> segments.stream().filter(step::overlaps).count())
            .sum();

    for (double offset = 0;
        Math.abs(offset) <= high - low;
        offset = offset > 0 ? -offset : STEP - offset) {
      double place = wanted + offset;
      List<Point> points =
          vertical
              ? List.of(new Point(place, start.y()), new Point(place, end.y()))
              : List.of(new Point(start.x(), place), new Point(end.x(), place));
      Rect line = Rect.spanning(points.get(0), points.get(1));
      if (place >= low
          && place <= high
          && bounds.values().stream()
              .noneMatch(
                  box ->
                      Stream.of(from, to).noneMatch(own -> own.overlaps(box))
                          && box.grown(FROM_BOX).overlaps(line))
          && segments.stream().noneMatch(step -> crowds(line, step, vertical))
          && segments.stream().filter(line::overlaps).count() <= crossings) {
        return Optional.of(new ArrowRoute(bent.arrow(), points, null));
      }
    }
    return Optional.empty();
  }

  private static boolean crowds(Rect line, Rect other, boolean vertical) {
    return vertical
        ? other.width() == 0
            && new Rect(line.x() - FROM_ARROW, line.y(), 2 * FROM_ARROW, line.height())
                .overlaps(other)
        : other.height() == 0
            && new Rect(line.x(), line.y() - FROM_ARROW / 1.5, line.width(), 2 * FROM_ARROW / 1.5)
                .overlaps(other);
  }
}
