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
 * Places the boxes of an authored diagram in the cells of a table: either a grid that the author
 * asked for, or swimlanes with a row for each step. Arrows are routed afterwards.
 */
final class GridLayout {
  private static final double PADDING = 20;
  private static final double BETWEEN_LANES = 12;

  private GridLayout() {}

  /** Fills a grid with the nodes, row by row. Each zone gets rows of its own. */
  static LayoutBlock grid(List<DiagramNode> nodes, Diagram diagram, AuthoredBoxSizer sizes) {
    LayoutBlock grid = LayoutBlock.EMPTY;
    for (int at = 0; at < nodes.size(); ) {
      List<Box> boxes =
          nodes.stream().skip(at).takeWhile(Box.class::isInstance).map(Box.class::cast).toList();
      grid =
          grid.above(
              nodes.get(at) instanceof Zone zone
                  ? LayoutBlock.of(zone(zone, grid(zone.nodes(), diagram, sizes)))
                  : cells(sizes.sizeSiblings(boxes), sizes.constraints().columns(), gap(diagram)),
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

  /** Lays out swimlanes. Every top-level node of the diagram must be a zone that holds boxes. */
  static LayoutBlock lanes(Diagram diagram, LayoutConstraints constraints) {
    List<Zone> lanes = diagram.nodes().stream().map(Zone.class::cast).toList();
    var sizes =
        new AuthoredBoxSizer(
            constraints,
            Math.max(
                110,
                Math.min(
                    AuthoredBoxSizer.DEFAULT_WIDTH,
                    LayoutScore.SCREEN.widest() / lanes.size() - 4 * PADDING)),
            1);
    var ranks = new NodeRanking(diagram.nodes(), diagram.arrows());
    List<PlacedNode> steps =
        sizes.sizeSiblings(lanes.stream().flatMap(lane -> lane.boxes().stream()).toList());
    Map<DiagramNode, Zone> laneOf = new HashMap<>();
    lanes.forEach(lane -> lane.boxes().forEach(box -> laneOf.put(box, lane)));
    Map<DiagramNode, Integer> rows = new HashMap<>();
    Set<List<Object>> taken = new HashSet<>();
    Map<String, Integer> earliest = new HashMap<>();
    double[] heights = new double[2 * steps.size() + 1];
    for (PlacedNode step :
        steps.stream()
            .sorted(Comparator.comparingInt(placedNode -> ranks.of(placedNode.node().id())))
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
                    lane -> ZoneSizer.authoredHeading(lane, sizes.widest() + PADDING, 1).bottom())
                .max()
                .orElse(0)
            + 1.5 * PADDING;
    List<PlacedNode> placedNodes = new ArrayList<>();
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
      List<PlacedNode> children = new ArrayList<>();
      for (PlacedNode step : own) {
        double y = top + middle(heights, rows.getOrDefault(step.node(), 0));
        children.add(centred(step, bounds.centre().x(), y));
      }
      placedNodes.add(ZoneSizer.authored(lane, bounds, List.copyOf(children), 1));
      left += width + BETWEEN_LANES;
    }
    return LayoutBlock.enclosing(placedNodes, List.of());
  }

  private static PlacedNode zone(Zone zone, LayoutBlock contents) {
    double width = Math.max(contents.width(), ZoneSizer.headingWidth(zone)) + 3 * PADDING;
    double top = ZoneSizer.authoredHeading(zone, width - 2 * PADDING, 1).bottom() + 2 * PADDING;
    return ZoneSizer.authored(
        zone,
        new Rect(0, 0, width, top + contents.height() + 1.5 * PADDING),
        contents.moved(new Point(Math.floor((width - contents.width()) / 2), top)).placedNodes(),
        1);
  }

  /**
   * Returns the horizontal and vertical gap between cells, which leaves room for an arrow and its
   * label.
   */
  private static Point gap(Diagram diagram) {
    Rect label =
        diagram.arrows().stream()
            .flatMap(arrow -> ArrowLabelPlacer.fullLabel(arrow, 1).stream())
            .map(TextBlock::bounds)
            .reduce(new Rect(0, 0, 0, 0), Rect::union);
    return diagram.arrows().isEmpty()
        ? new Point(32, 32)
        : new Point(Math.max(64, label.width() + 36), 56 + label.height());
  }

  private static double middle(double[] sizes, int at) {
    return Arrays.stream(sizes, 0, at).sum() + sizes[at] / 2;
  }

  private static PlacedNode centred(PlacedNode placedNode, double x, double y) {
    return placedNode.moved(
        new Point(
            Math.rint(x - placedNode.bounds().centre().x()),
            Math.rint(y - placedNode.bounds().centre().y())));
  }
}
