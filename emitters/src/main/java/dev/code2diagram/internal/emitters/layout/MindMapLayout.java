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

/**
 * Lays out a mind map with the root in the middle and branches on both sides, which a layered
 * layout cannot do.
 */
final class MindMapLayout {
  private static final double BETWEEN_LEVELS = 56;
  private static final double BETWEEN_LEAVES = 8;
  private static final double BETWEEN_BRANCHES = 28;
  private static final double LEAF_WIDTH = 200;
  private static final double BRANCH_WIDTH = 176;

  private static final double ROOT_HEIGHT = 64;

  /** An arrow whose ends differ in height by less than this is drawn straight. */
  private static final double SMALLEST_BEND = 12;

  private final Diagram diagram;
  private final double levelGap;
  private final Map<String, PlacedNode> placed = new LinkedHashMap<>();

  /** A box with its sub-branches, and the height that they need together. */
  private record Branch(PlacedNode placedNode, List<Branch> twigs, double height) {}

  private MindMapLayout(Diagram diagram) {
    this.diagram = diagram;
    levelGap =
        BETWEEN_LEVELS
            + diagram.arrows().stream()
                .flatMap(arrow -> ArrowLabelPlacer.fullLabel(arrow, 1).stream())
                .mapToDouble(label -> 2 * label.bounds().width())
                .max()
                .orElse(0);
  }

  static LayoutBlock arrange(Diagram diagram) {
    return arrange(
        diagram, (boxes, depth) -> boxes.stream().map(box -> sized(box, depth)).toList());
  }

  /**
   * Lays out a mind map whose boxes are sized by the caller.
   *
   * @param sizes sizes a list of sibling boxes, given their depth in the tree
   */
  static LayoutBlock arrange(
      Diagram diagram, BiFunction<List<Box>, Integer, List<PlacedNode>> sizes) {
    var layout = new MindMapLayout(diagram);
    Branch root = layout.branches(List.of((Box) diagram.nodes().get(0)), 0, sizes).get(0);
    int half = (root.twigs().size() + 1) / 2;
    double reach = root.placedNode().bounds().width() / 2;
    layout.put(root.placedNode(), -reach, 0);
    layout.column(root.twigs().subList(0, half), reach, 0, 1, BETWEEN_BRANCHES);
    layout.column(root.twigs().subList(half, root.twigs().size()), -reach, 0, -1, BETWEEN_BRANCHES);
    return LayoutBlock.enclosing(
        List.copyOf(layout.placed.values()), diagram.arrows().stream().map(layout::route).toList());
  }

  private List<Branch> branches(
      List<Box> boxes, int depth, BiFunction<List<Box>, Integer, List<PlacedNode>> sizes) {
    List<Branch> branches = new ArrayList<>();
    for (PlacedNode placedNode : sizes.apply(boxes, depth)) {
      List<Branch> twigs = branches(children(placedNode.node()), depth + 1, sizes);
      branches.add(
          new Branch(
              placedNode,
              twigs,
              Math.max(placedNode.bounds().height(), heightOf(twigs, BETWEEN_LEAVES))));
    }
    return branches;
  }

  /**
   * Places branches in a column, to the right of {@code edge} if {@code side} is 1 and to its left
   * if it is -1.
   */
  private void column(List<Branch> branches, double edge, double middle, int side, double gap) {
    double near = edge + side * levelGap;
    double far =
        near
            + side
                * branches.stream()
                    .mapToDouble(branch -> branch.placedNode().bounds().width())
                    .max()
                    .orElse(0);
    double top = middle - heightOf(branches, gap) / 2;
    for (Branch branch : branches) {
      put(
          branch.placedNode(),
          side > 0 ? near : near - branch.placedNode().bounds().width(),
          top + branch.height() / 2);
      column(branch.twigs(), far, top + branch.height() / 2, side, BETWEEN_LEAVES);
      top += branch.height() + gap;
    }
  }

  private static double heightOf(List<Branch> branches, double gap) {
    return branches.stream().mapToDouble(branch -> branch.height() + gap).sum() - gap;
  }

  private void put(PlacedNode placedNode, double left, double middle) {
    placed.put(
        placedNode.node().id(),
        placedNode.moved(new Point(left, middle - placedNode.bounds().height() / 2)));
  }

  private ArrowRoute route(Arrow arrow) {
    Rect from = Objects.requireNonNull(placed.get(arrow.from())).bounds();
    Rect to = Objects.requireNonNull(placed.get(arrow.to())).bounds();
    boolean rightwards = to.x() > from.x();
    var start = new Point(rightwards ? from.right() : from.x(), from.centre().y());
    var end = new Point(rightwards ? to.x() : to.right(), to.centre().y());
    double bend = end.x() + (rightwards ? -1 : 1) * levelGap / 2;
    return new ArrowRoute(
        arrow,
        Math.abs(start.y() - end.y()) < SMALLEST_BEND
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

  private static PlacedNode sized(Box box, int depth) {
    if (depth == 0) {
      return BoxSizer.shape(box, BoxSizer.wantedWidth(box), ROOT_HEIGHT);
    }
    return BoxSizer.shape(box, depth == 1 ? BRANCH_WIDTH : LEAF_WIDTH, 0);
  }
}
