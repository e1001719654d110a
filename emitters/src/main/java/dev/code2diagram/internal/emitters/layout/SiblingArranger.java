package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arranges figures that lie side by side: those with arrows by ELK, the others in rows. */
final class SiblingArranger {
  private static final int MOST_COLUMNS = 6;

  private SiblingArranger() {}

  /** Arrows between other figures are passed over. */
  static LayoutBlock arrange(
      List<PlacedNode> figures, List<Arrow> allArrows, LayoutScore quality, double gap) {
    Set<String> ids =
        figures.stream().map(figure -> figure.node().id()).collect(Collectors.toSet());
    List<Arrow> arrows =
        allArrows.stream()
            .filter(arrow -> ids.contains(arrow.from()) && ids.contains(arrow.to()))
            .toList();
    Set<String> joined =
        arrows.stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .collect(Collectors.toSet());
    List<PlacedNode> loose =
        figures.stream().filter(figure -> !joined.contains(figure.node().id())).toList();
    LayoutBlock graph =
        arrows.isEmpty()
            ? LayoutBlock.EMPTY
            : layered(
                figures.stream().filter(figure -> joined.contains(figure.node().id())).toList(),
                arrows,
                quality);

    List<LayoutBlock> candidates = new ArrayList<>(loose.isEmpty() ? List.of(graph) : List.of());
    for (int columns = Math.min(MOST_COLUMNS, loose.size()); columns > 0; columns--) {
      // The fewest columns that give this many rows, so that the last row is not left with one box.
      int rows = (loose.size() + columns - 1) / columns;
      LayoutBlock shelf = LayoutBlock.grid(loose, (loose.size() + rows - 1) / rows, gap);
      candidates.add(graph.above(shelf, Math.max(gap, 32)));
      if (shelf.height() <= graph.height()) {
        candidates.add(graph.beside(shelf, 40));
      }
    }
    return quality.best(candidates);
  }

  private static LayoutBlock layered(
      List<PlacedNode> figures, List<Arrow> arrows, LayoutScore quality) {

    if (quality.direction() == DiagramStyle.Direction.RIGHT) {
      LayoutBlock sideways = new LayoutSearch(figures, arrows, quality).sideways();
      if (sideways.width() <= quality.widest()) {
        return sideways;
      }
    }
    return new LayoutSearch(figures, arrows, quality).downwards();
  }
}
