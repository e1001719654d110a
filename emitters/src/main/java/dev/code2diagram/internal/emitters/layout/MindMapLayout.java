package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The root in the middle and its branches to both sides, which no layered layout gives. */
final class MindMapLayout {
  private static final double STEP = 56;
  private static final double BETWEEN_LEAVES = 8;
  private static final double BETWEEN_BRANCHES = 28;
  private static final double LEAF_WIDTH = 200;
  private static final double BRANCH_WIDTH = 176;

  private final Diagram diagram;
  private final double step;
  private final Map<String, PlacedNode> placed = new LinkedHashMap<>();

  /** A box with what hangs on it, and the height that they need together. */
  private record Branch(PlacedNode figure, List<Branch> twigs, double height) {}

  private MindMapLayout(Diagram diagram) {
    this.diagram = diagram;
    step =
        STEP
            + diagram.arrows().stream()
                .flatMap(arrow -> ArrowLabelPlacer.whole(arrow, 1).stream())
                .mapToDouble(label -> 2 * label.bounds().width())
                .max()
                .orElse(0);
  }

  static LayoutBlock arrange(Diagram diagram) {
    return arrange(
        diagram,
        (boxes, depth) ->
            boxes.stream()
                .map(
                    box ->
                        depth == 0
                            ? BoxSizer.shape(box, BoxSizer.wantedWidth(box), 64)
                            : BoxSizer.shape(box, depth == 1 ? BRANCH_WIDTH : LEAF_WIDTH, 0))
                .toList());
  }

  /** The function gives the figures of siblings at a depth. */
  static LayoutBlock arrange(
      Diagram diagram, BiFunction<List<Box>, Integer, List<PlacedNode>> sizes) {
    var layout = new MindMapLayout(diagram);
    Branch root = layout.branches(List.of((Box) diagram.nodes().get(0)), 0, sizes).get(0);
    int half = (root.twigs().size() + 1) / 2;
    double reach = root.figure().bounds().width() / 2;
    layout.put(root.figure(), -reach, 0);
    layout.column(root.twigs().subList(0, half), reach, 0, 1, BETWEEN_BRANCHES);
    layout.column(root.twigs().subList(half, root.twigs().size()), -reach, 0, -1, BETWEEN_BRANCHES);
    return LayoutBlock.enclosing(
        List.copyOf(layout.placed.values()), diagram.arrows().stream().map(layout::route).toList());
  }

  private List<Branch> branches(
      List<Box> boxes, int depth, BiFunction<List<Box>, Integer, List<PlacedNode>> sizes) {
    List<Branch> branches = new ArrayList<>();
    for (PlacedNode figure : sizes.apply(boxes, depth)) {
      List<Branch> twigs = branches(children(figure.node()), depth + 1, sizes);
      branches.add(
          new Branch(
              figure, twigs, Math.max(figure.bounds().height(), heightOf(twigs, BETWEEN_LEAVES))));
    }
    return branches;
  }

  /** To the right of the edge for a side of 1, and to its left for -1. */
  private void column(List<Branch> branches, double edge, double middle, int side, double gap) {
    double near = edge + side * step;
    double far =
        near
            + side
                * branches.stream()
                    .mapToDouble(branch -> branch.figure().bounds().width())
                    .max()
                    .orElse(0);
    double top = middle - heightOf(branches, gap) / 2;
    for (Branch branch : branches) {
      put(
          branch.figure(),
          side > 0 ? near : near - branch.figure().bounds().width(),
          top + branch.height() / 2);
      column(branch.twigs(), far, top + branch.height() / 2, side, BETWEEN_LEAVES);
      top += branch.height() + gap;
    }
  }

  private static double heightOf(List<Branch> branches, double gap) {
    return branches.stream().mapToDouble(branch -> branch.height() + gap).sum() - gap;
  }

  private void put(PlacedNode figure, double left, double middle) {
    placed.put(
        figure.node().id(), figure.moved(new Point(left, middle - figure.bounds().height() / 2)));
  }

  private ArrowRoute route(Arrow arrow) {
    Rect from = Objects.requireNonNull(placed.get(arrow.from())).bounds();
    Rect to = Objects.requireNonNull(placed.get(arrow.to())).bounds();
    boolean rightwards = to.x() > from.x();
    var start = new Point(rightwards ? from.right() : from.x(), from.centre().y());
    var end = new Point(rightwards ? to.x() : to.right(), to.centre().y());
    double bend = end.x() + (rightwards ? -1 : 1) * step / 2;
    return new ArrowRoute(
        arrow,
        Math.abs(start.y() - end.y()) < 12
            ? List.of(start, new Point(end.x(), start.y()))
            : List.of(start, new Point(bend, start.y()), new Point(bend, end.y()), end),
        null);
  }

  private List<Box> children(DiagramNode parent) {
    Set<String> ids =
        diagram.arrows().stream()
            .filter(arrow -> arrow.from().equals(parent.id()))
            .map(Arrow::to)
            .collect(Collectors.toSet());
    return diagram.nodes().stream()
        .filter(node -> ids.contains(node.id()))
        .map(Box.class::cast)
        .toList();
  }
}
