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

/**
 * Straightens bent arrows after ELK (the Eclipse Layout Kernel) has routed them. ELK spreads the
 * ends of arrows evenly over a box's side, which bends arrows that a person would draw straight. An
 * arrow is straightened only if it gains no crossings and stays clear of boxes and other arrows.
 */
final class ArrowStraightener {
  private static final double CORNER_CLEARANCE = 18;
  private static final double BOX_CLEARANCE = 22;
  private static final double ARROW_CLEARANCE = 30;
  private static final double STEP = 4;

  private ArrowStraightener() {}

  static LayoutBlock straighten(LayoutBlock block) {
    Map<String, Rect> bounds = new HashMap<>();
    PlacedNode.flattened(block.placedNodes())
        .forEach(placedNode -> bounds.put(placedNode.node().id(), placedNode.bounds()));
    Set<String> round =
        PlacedNode.flattened(block.placedNodes())
            .filter(PlacedNode::isRoundOrPointed)
            .map(placedNode -> placedNode.node().id())
            .collect(Collectors.toSet());
    List<ArrowRoute> routes = new ArrayList<>(block.routes());
    // There are two passes, because straightening one arrow can make room for an earlier one.
    for (int turn = 0; turn < 2 * routes.size(); turn++) {
      int at = turn % routes.size();
      Arrow arrow = routes.get(at).arrow();
      if (canStraighten(routes.get(at))
          && !round.contains(arrow.from())
          && !round.contains(arrow.to())) {
        ArrowRoute bent = routes.remove(at);
        routes.add(at, straight(bent, routes, bounds).orElse(bent));
      }
    }
    return new LayoutBlock(block.placedNodes(), routes, block.width(), block.height());
  }

  /**
   * Returns whether a route is bent, leaves and arrives in the same direction, and has no placed
   * label yet.
   */
  private static boolean canStraighten(ArrowRoute route) {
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
    double low =
        CORNER_CLEARANCE + (vertical ? Math.max(from.x(), to.x()) : Math.max(from.y(), to.y()));
    double high =
        -CORNER_CLEARANCE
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
          && bounds.values().stream().noneMatch(box -> passesTooNear(line, box, from, to))
          && segments.stream().noneMatch(step -> runsTooClose(line, step, vertical))
          && segments.stream().filter(line::overlaps).count() <= crossings) {
        return Optional.of(new ArrowRoute(bent.arrow(), points, null));
      }
    }
    return Optional.empty();
  }

  private static boolean runsTooClose(Rect line, Rect other, boolean vertical) {
    return vertical
        ? other.width() == 0
            && new Rect(line.x() - ARROW_CLEARANCE, line.y(), 2 * ARROW_CLEARANCE, line.height())
                .overlaps(other)
        : other.height() == 0
            && new Rect(
                    line.x(),
                    line.y() - ARROW_CLEARANCE / 1.5,
                    line.width(),
                    2 * ARROW_CLEARANCE / 1.5)
                .overlaps(other);
  }

  /** Returns whether a line comes too near a box that overlaps neither of the line's ends. */
  private static boolean passesTooNear(Rect line, Rect box, Rect from, Rect to) {
    return !from.overlaps(box) && !to.overlaps(box) && box.grown(BOX_CLEARANCE).overlaps(line);
  }
}
