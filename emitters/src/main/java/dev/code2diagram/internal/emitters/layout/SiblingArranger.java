package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Arranges sibling nodes: those connected by arrows are laid out by ELK, and the others go in rows.
 */
final class SiblingArranger {
  private static final int MOST_COLUMNS = 6;

  private SiblingArranger() {}

  /**
   * Returns the best arrangement of the nodes. An arrow is ignored unless both its ends are among
   * them.
   */
  static LayoutBlock arrange(
      List<PlacedNode> placedNodes, List<Arrow> allArrows, LayoutScore score, double gap) {
    Set<String> ids =
        placedNodes.stream().map(placedNode -> placedNode.node().id()).collect(Collectors.toSet());
    List<Arrow> arrows =
        allArrows.stream()
            .filter(arrow -> ids.contains(arrow.from()) && ids.contains(arrow.to()))
            .toList();
    Set<String> connected =
        arrows.stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .collect(Collectors.toSet());
    List<PlacedNode> unconnected =
        placedNodes.stream()
            .filter(placedNode -> !connected.contains(placedNode.node().id()))
            .toList();
    LayoutBlock graph =
        arrows.isEmpty()
            ? LayoutBlock.EMPTY
            : layered(
                placedNodes.stream()
                    .filter(placedNode -> connected.contains(placedNode.node().id()))
                    .toList(),
                arrows,
                score);

    List<LayoutBlock> candidates =
        new ArrayList<>(unconnected.isEmpty() ? List.of(graph) : List.of());
    for (int columns = Math.min(MOST_COLUMNS, unconnected.size()); columns > 0; columns--) {
      // Using the fewest columns that give this many rows avoids a last row with a single box.
      int rows = (unconnected.size() + columns - 1) / columns;
      LayoutBlock grid = LayoutBlock.grid(unconnected, (unconnected.size() + rows - 1) / rows, gap);
      candidates.add(graph.above(grid, Math.max(gap, 32)));
      if (grid.height() <= graph.height()) {
        candidates.add(graph.beside(grid, 40));
      }
    }
    return score.best(candidates);
  }

  private static LayoutBlock layered(
      List<PlacedNode> placedNodes, List<Arrow> arrows, LayoutScore score) {

    if (score.direction() == DiagramStyle.Direction.RIGHT) {
      LayoutBlock sideways = new LayoutSearch(placedNodes, arrows, score).sideways();
      if (sideways.width() <= score.widest()) {
        return sideways;
      }
    }
    return new LayoutSearch(placedNodes, arrows, score).downwards();
  }
}
