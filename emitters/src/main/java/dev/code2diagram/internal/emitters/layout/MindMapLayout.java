package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The root in the middle and its branches to both sides, which no layered layout gives. */
final class MindMapLayout {
  private static final double STEP = 56;
  private static final double BETWEEN_LEAVES = 8;
  private static final double BETWEEN_BRANCHES = 28;
  private static final double LEAF_WIDTH = 200;
  private static final double BRANCH_WIDTH = 176;

  private final Diagram diagram;
  private final Map<String, Figure> placed = new LinkedHashMap<>();

  private MindMapLayout(Diagram diagram) {
    this.diagram = diagram;
  }

  static Block arrange(Diagram diagram) {
    var layout = new MindMapLayout(diagram);
    Box root = (Box) diagram.nodes().get(0);
    List<Box> branches = layout.children(root);
    int half = (branches.size() + 1) / 2;
    Figure centre = BoxShapes.shape(root, BoxShapes.wantedWidth(root), 64);
    double reach = centre.bounds().width() / 2 + STEP;
    layout.put(centre, -centre.bounds().width() / 2, 0);
    layout.side(branches.subList(0, half), reach, reach + BRANCH_WIDTH + STEP);
    layout.side(
        branches.subList(half, branches.size()),
        -reach - BRANCH_WIDTH,
        -reach - BRANCH_WIDTH - STEP - LEAF_WIDTH);
    return Block.around(
        List.copyOf(layout.placed.values()), diagram.arrows().stream().map(layout::route).toList());
  }

  private void side(List<Box> branches, double branchX, double leafX) {
    List<Block> columns = new ArrayList<>();
    for (Box branch : branches) {
      columns.add(
          Block.grid(
              children(branch).stream().map(leaf -> BoxShapes.shape(leaf, LEAF_WIDTH, 0)).toList(),
              1,
              BETWEEN_LEAVES));
    }
    List<Figure> heads =
        branches.stream().map(branch -> BoxShapes.shape(branch, BRANCH_WIDTH, 0)).toList();
    double[] heights =
        IntStream.range(0, heads.size())
            .mapToDouble(at -> Math.max(heads.get(at).bounds().height(), columns.get(at).height()))
            .toArray();
    double top = -(DoubleStream.of(heights).sum() + BETWEEN_BRANCHES * (heights.length - 1)) / 2;
    for (int at = 0; at < heads.size(); at++) {
      double middle = top + heights[at] / 2;
      put(heads.get(at), branchX, middle);
      columns
          .get(at)
          .moved(new Point(leafX, middle - columns.get(at).height() / 2))
          .figures()
          .forEach(leaf -> placed.put(leaf.node().id(), leaf));
      top += heights[at] + BETWEEN_BRANCHES;
    }
  }

  private void put(Figure figure, double left, double middle) {
    placed.put(
        figure.node().id(), figure.moved(new Point(left, middle - figure.bounds().height() / 2)));
  }

  private Route route(Arrow arrow) {
    Rect from = Objects.requireNonNull(placed.get(arrow.from())).bounds();
    Rect to = Objects.requireNonNull(placed.get(arrow.to())).bounds();
    boolean rightwards = to.x() > from.x();
    var start = new Point(rightwards ? from.right() : from.x(), from.centre().y());
    var end = new Point(rightwards ? to.x() : to.right(), to.centre().y());
    double bend = (start.x() + end.x()) / 2;
    return new Route(
        arrow,
        Math.abs(start.y() - end.y()) < 12
            ? List.of(start, new Point(end.x(), start.y()))
            : List.of(start, new Point(bend, start.y()), new Point(bend, end.y()), end),
        null);
  }

  private List<Box> children(Box parent) {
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
