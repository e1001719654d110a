package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Boxes in the cells of a table: a grid that an author asked for, or lanes with a row for each
 * step. Arrows are routed afterwards.
 */
final class GridLayout {
  private static final double PADDING = 20;
  private static final double BETWEEN_LANES = 12;

  private GridLayout() {}

  /** Row by row. A zone has rows of its own. */
  static LayoutBlock grid(List<DiagramNode> nodes, Diagram diagram, AuthoredBoxSizer sizes) {
    LayoutBlock grid = LayoutBlock.EMPTY;
    for (int at = 0; at < nodes.size(); ) {
      List<Box> boxes =
          nodes.stream().skip(at).takeWhile(Box.class::isInstance).map(Box.class::cast).toList();
      grid =
          grid.above(
              nodes.get(at) instanceof Zone zone
                  ? LayoutBlock.of(zone(zone, grid(zone.nodes(), diagram, sizes)))
                  : cells(sizes.alike(boxes), sizes.placement().columns(), gap(diagram)),
              gap(diagram).y());
      at += Math.max(1, boxes.size());
    }
    return grid;
  }

  private static LayoutBlock cells(List<PlacedNode> cells, int columns, Point gap) {
    double[] widths = new double[Math.min(columns, cells.size())];
    double[] heights = new double[cells.size() / columns + 1];
    for (int at = 0; at < cells.size(); at++) {
      widths[at % columns] =
          Math.max(widths[at % columns], cells.get(at).bounds().width() + gap.x());
      heights[at / columns] =
          Math.max(heights[at / columns], cells.get(at).bounds().height() + gap.y());
    }
    return LayoutBlock.enclosing(
        IntStream.range(0, cells.size())
            .mapToObj(
                at ->
                    centred(
                        cells.get(at), middle(widths, at % columns), middle(heights, at / columns)))
            .toList(),
        List.of());
  }

  /** Every node at the top is a lane that holds boxes. */
  static LayoutBlock lanes(Diagram diagram, LayoutConstraints placement) {
    List<Zone> lanes = diagram.nodes().stream().map(Zone.class::cast).toList();
    var sizes =
        new AuthoredBoxSizer(
            placement,
            Math.max(
                110,
                Math.min(
                    AuthoredBoxSizer.USUAL_WIDTH,
                    LayoutScore.SCREEN.widest() / lanes.size() - 4 * PADDING)),
            1);
    var ranks = new NodeRanking(diagram.nodes(), diagram.arrows());
    List<PlacedNode> steps =
        sizes.alike(lanes.stream().flatMap(lane -> lane.boxes().stream()).toList());
    Map<DiagramNode, Zone> laneOf = new HashMap<>();
    lanes.forEach(lane -> lane.boxes().forEach(box -> laneOf.put(box, lane)));
    Map<DiagramNode, Integer> rows = new HashMap<>();
    Set<List<Object>> taken = new HashSet<>();
    Map<String, Integer> earliest = new HashMap<>();
    double[] heights = new double[2 * steps.size() + 1];
    for (PlacedNode step :
        steps.stream()
            .sorted(Comparator.comparingInt(figure -> ranks.of(figure.node().id())))
            .toList()) {
      int row = earliest.getOrDefault(step.node().id(), 0);
      while (!taken.add(List.of(Objects.requireNonNull(laneOf.get(step.node())).id(), row))) {
        row++;
      }
      for (Arrow arrow : diagram.arrows()) {
        if (arrow.from().equals(step.node().id())) {
          earliest.merge(arrow.to(), row + 1, Math::max);
        }
      }
      rows.put(step.node(), row);
      heights[row] = Math.max(heights[row], step.bounds().height() + gap(diagram).y() - 16);
    }
    double top =
        lanes.stream()
                .mapToDouble(
                    lane -> ZoneSizer.wholeHeading(lane, sizes.widest() + PADDING, 1).bottom())
                .max()
                .orElse(0)
            + 1.5 * PADDING;
    List<PlacedNode> figures = new ArrayList<>();
    double left = 0;
    for (Zone lane : lanes) {
      List<PlacedNode> own =
          steps.stream().filter(step -> lane.equals(laneOf.get(step.node()))).toList();
      double width =
          Math.max(
                  Math.min(sizes.widest(), ZoneSizer.headingWidth(lane)),
                  own.stream().mapToDouble(step -> step.bounds().width()).max().orElse(0))
              + 3 * PADDING;
      var bounds = new Rect(left, 0, width, PADDING / 2 + top + DoubleStream.of(heights).sum());
      figures.add(
          ZoneSizer.whole(
              lane,
              bounds,
              own.stream()
                  .map(
                      step ->
                          centred(
                              step,
                              bounds.centre().x(),
                              top + middle(heights, rows.getOrDefault(step.node(), 0))))
                  .toList(),
              1));
      left += width + BETWEEN_LANES;
    }
    return LayoutBlock.enclosing(figures, List.of());
  }

  private static PlacedNode zone(Zone zone, LayoutBlock contents) {
    double width = Math.max(contents.width(), ZoneSizer.headingWidth(zone)) + 3 * PADDING;
    double top = ZoneSizer.wholeHeading(zone, width - 2 * PADDING, 1).bottom() + 2 * PADDING;
    return ZoneSizer.whole(
        zone,
        new Rect(0, 0, width, top + contents.height() + 1.5 * PADDING),
        contents.moved(new Point(Math.floor((width - contents.width()) / 2), top)).figures(),
        1);
  }

  /** Between cells, with room for an arrow and its label. */
  private static Point gap(Diagram diagram) {
    Rect label =
        diagram.arrows().stream()
            .flatMap(arrow -> ArrowLabelPlacer.whole(arrow, 1).stream())
            .map(TextBlock::bounds)
            .reduce(new Rect(0, 0, 0, 0), Rect::union);
    return diagram.arrows().isEmpty()
        ? new Point(32, 32)
        : new Point(Math.max(64, label.width() + 36), 56 + label.height());
  }

  private static double middle(double[] sizes, int at) {
    return Arrays.stream(sizes, 0, at).sum() + sizes[at] / 2;
  }

  private static PlacedNode centred(PlacedNode figure, double x, double y) {
    return figure.moved(
        new Point(
            Math.rint(x - figure.bounds().centre().x()),
            Math.rint(y - figure.bounds().centre().y())));
  }
}
