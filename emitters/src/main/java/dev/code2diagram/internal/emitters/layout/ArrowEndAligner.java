package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Removes the sideways step at either end of an arrow in a layout that runs downwards, where the
 * arrow would meet its box without that step. Labels stay where they are.
 */
final class ArrowEndAligner {
  private static final double CORNER_CLEARANCE = 16;
  private static final double CLEARANCE = 14;

  /** The number of points of a route that runs down, sideways and down again. */
  private static final int POINTS_OF_A_STEP = 4;

  private final Map<String, PlacedNode> nodes = new HashMap<>();
  private final List<ArrowRoute> routes;

  private ArrowEndAligner(LayoutBlock block) {
    block.placedNodes().forEach(placedNode -> nodes.put(placedNode.node().id(), placedNode));
    routes = new ArrayList<>(block.routes());
  }

  static LayoutBlock align(LayoutBlock block) {
    var aligner = new ArrowEndAligner(block);
    for (int at = 0; at < aligner.routes.size(); at++) {
      ArrowRoute route = aligner.routes.remove(at);
      List<Point> points = aligner.withoutLastStep(route.points(), route.arrow().to(), route);
      points = aligner.withoutLastStep(reversed(points), route.arrow().from(), route);
      aligner.routes.add(at, new ArrowRoute(route.arrow(), reversed(points), route.label()));
    }
    return new LayoutBlock(block.placedNodes(), aligner.routes, block.width(), block.height());
  }

  private List<Point> withoutLastStep(List<Point> points, String endId, ArrowRoute route) {
    PlacedNode end = Objects.requireNonNull(nodes.get(endId));
    if (points.size() < POINTS_OF_A_STEP || end.has(Box.Style.TEXT)) {
      return points;
    }
    int firstBend = points.size() - POINTS_OF_A_STEP + 1;
    Point bend = points.get(firstBend);
    var tip = new Point(bend.x(), points.get(points.size() - 1).y());
    // The corners of a broker's box are rounder than the others.
    double corner = end.has(Box.Style.TERMINAL) ? 2 * CORNER_CLEARANCE : CORNER_CLEARANCE;
    boolean meetsBox =
        tip.x() >= end.bounds().x() + corner && tip.x() <= end.bounds().right() - corner;
    List<Rect> step = Rect.segments(points.subList(firstBend, points.size()));
    boolean carriesLabel =
        Stream.ofNullable(route.label())
            .anyMatch(label -> step.stream().anyMatch(label.bounds()::overlaps));
    if (!meetsBox || carriesLabel || !isClear(Rect.spanning(bend, tip), end)) {
      return points;
    }
    List<Point> straighter = new ArrayList<>(points.subList(0, firstBend));
    straighter.add(tip);
    return straighter;
  }

  private boolean isClear(Rect line, PlacedNode end) {
    var lane = new Rect(line.x() - CLEARANCE, line.y(), 2 * CLEARANCE, line.height());
    return Stream.concat(
            nodes.values().stream().filter(node -> !node.equals(end)).map(PlacedNode::bounds),
            routes.stream().flatMap(ArrowRoute::areas))
        .noneMatch(lane::overlaps);
  }

  private static List<Point> reversed(List<Point> points) {
    List<Point> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return reversed;
  }
}
