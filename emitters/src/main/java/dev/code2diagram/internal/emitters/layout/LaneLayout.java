package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Lays out a generated swimlane diagram, with the lanes side by side and the steps in rows across
 * them. A row holds at most two steps, so no arrows cross.
 */
final class LaneLayout {
  private static final double PADDING = 18;
  private static final double BETWEEN_LANES = 12;
  private static final double BETWEEN_ROWS = 34;
  private static final double WIDEST_STEP = 216;

  private LaneLayout() {}

  static LayoutBlock arrange(Diagram diagram) {
    List<Zone> lanes = diagram.nodes().stream().map(Zone.class::cast).toList();
    double stepWidth =
        Math.min(
            WIDEST_STEP,
            2 * Math.floor(LayoutScore.SCREEN.widest() / lanes.size() / 2)
                - 2 * PADDING
                - BETWEEN_LANES);
    double laneWidth = stepWidth + 2 * PADDING;
    Map<String, PlacedNode> steps = new HashMap<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      for (Box box : lanes.get(lane).boxes()) {
        steps.put(
            box.id(),
            BoxSizer.shape(box, stepWidth, 0)
                .moved(new Point(lane * (laneWidth + BETWEEN_LANES) + PADDING, 0)));
      }
    }
    Function<String, PlacedNode> step = id -> Objects.requireNonNull(steps.get(id));
    List<String> order =
        Stream.concat(
                Stream.of(lanes.get(0).boxes().get(0).id()),
                diagram.arrows().stream().map(Arrow::to))
            .toList();
    double top =
        lanes.stream()
                .mapToDouble(lane -> ZoneSizer.heading(lane, laneWidth, PADDING).bottom())
                .max()
                .orElse(0)
            + 16;
    Map<String, Double> rowBottoms = new HashMap<>();
    for (int at = 0; at < order.size(); ) {
      boolean isPair =
          at + 1 < order.size()
              && step.apply(order.get(at)).bounds().x()
                  != step.apply(order.get(at + 1)).bounds().x();
      List<String> row = order.subList(at, at + (isPair ? 2 : 1));
      double height =
          row.stream().mapToDouble(id -> step.apply(id).bounds().height()).max().orElse(0);
      for (String id : row) {
        steps.put(
            id,
            step.apply(id)
                .moved(new Point(0, top + (height - step.apply(id).bounds().height()) / 2)));
        rowBottoms.put(id, top + height);
      }
      top += height + BETWEEN_ROWS;
      at += row.size();
    }
    List<PlacedNode> placedNodes = new ArrayList<>();
    for (Zone lane : lanes) {
      var corner = new Point(placedNodes.size() * (laneWidth + BETWEEN_LANES), 0);
      placedNodes.add(
          new PlacedNode(
              lane,
              new Rect(corner.x(), 0, laneWidth, top - BETWEEN_ROWS + PADDING),
              ZoneSizer.heading(lane, laneWidth, PADDING).texts().stream()
                  .map(text -> text.moved(corner))
                  .toList(),
              List.of(),
              lane.boxes().stream().map(box -> step.apply(box.id())).toList(),
              List.of()));
    }
    return LayoutBlock.enclosing(
        placedNodes,
        diagram.arrows().stream()
            .map(
                arrow ->
                    route(
                        arrow,
                        step.apply(arrow.from()).bounds(),
                        step.apply(arrow.to()).bounds(),
                        rowBottoms.getOrDefault(arrow.from(), 0.0)))
            .toList());
  }

  private static ArrowRoute route(Arrow arrow, Rect from, Rect to, double rowBottom) {
    if (to.y() < rowBottom) {
      double y = from.centre().y();
      return new ArrowRoute(
          arrow,
          to.x() > from.x()
              ? List.of(new Point(from.right(), y), new Point(to.x(), y))
              : List.of(new Point(from.x(), y), new Point(to.right(), y)),
          null);
    }
    var start = new Point(from.centre().x(), from.bottom());
    var end = new Point(to.centre().x(), to.y());
    double bend = rowBottom + BETWEEN_ROWS / 2 - 4;
    return new ArrowRoute(
        arrow,
        start.x() == end.x()
            ? List.of(start, end)
            : List.of(start, new Point(start.x(), bend), new Point(end.x(), bend), end),
        null);
  }
}
