package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Searches for a good layout by trying further configurations of ELK while the picture is poor, and
 * keeps the one with the best {@link LayoutScore}.
 */
final class LayoutSearch {
  private static final int LAST_SEED = 6;

  private final List<PlacedNode> placedNodes;
  private final List<Arrow> arrows;
  private final LayoutScore score;
  private final List<LayoutBlock> candidates = new ArrayList<>();

  LayoutSearch(List<PlacedNode> placedNodes, List<Arrow> arrows, LayoutScore score) {
    this.placedNodes = placedNodes;
    this.arrows = arrows;
    this.score = score;
  }

  LayoutBlock downwards() {
    tryBasicConfigurations(false);
    boolean tooWide = best().width() > score.width();
    for (int mostPerLayer = 5;
        mostPerLayer >= 1 && best().width() > (mostPerLayer > 2 ? score.width() : score.widest());
        mostPerLayer--) {
      run(new ElkConfiguration(false, mostPerLayer, false));
    }
    boolean hasClasses =
        placedNodes.stream().anyMatch(placedNode -> placedNode.has(Box.Style.CLASS));
    if (hasClasses && best().height() > score.height()) {
      tryFewerLayers(false);
    }
    boolean hasUpAndDown =
        hasClasses
            || score.direction() != DiagramStyle.Direction.AUTO
            || arrows.stream().anyMatch(arrow -> arrow.kind().head == Arrow.Head.HOLLOW)
            || placedNodes.stream().anyMatch(placedNode -> placedNode.node() instanceof Zone);
    if ((!hasUpAndDown && !score.fits(best())) || (tooWide && best().width() > score.widest())) {
      run(new ElkConfiguration(true, 0, true));
    }
    return best();
  }

  LayoutBlock sideways() {
    tryBasicConfigurations(true);
    if (best().width() > score.widest()
        && placedNodes.stream().anyMatch(placedNode -> placedNode.has(Box.Style.CLASS))) {
      tryFewerLayers(true);
    }
    return best();
  }

  private void tryBasicConfigurations(boolean sideways) {
    run(new ElkConfiguration(sideways, 0, true));
    run(new ElkConfiguration(sideways, 0, false));
    boolean isOverview =
        placedNodes.stream().filter(placedNode -> placedNode.node() instanceof Zone).count() > 1;
    for (int seed = 2;
        seed <= LAST_SEED && LayoutScore.crossings(best().routes()) > (isOverview ? 0 : 1);
        seed++) {
      run(new ElkConfiguration(sideways, 0, false, seed));
    }
  }

  private void tryFewerLayers(boolean sideways) {
    for (int layers = 4; layers >= 3; layers--) {
      run(
          new ElkConfiguration(sideways, 0, false),
          ClassDiagramOrder.pointingUp(arrows, layers)::contains);
    }
  }

  private void run(ElkConfiguration elk) {
    run(elk, arrow -> arrow.kind().pointsUp);
  }

  private void run(ElkConfiguration elk, Predicate<Arrow> pointsUp) {
    candidates.add(ArrowStraightener.straighten(elk.arrange(placedNodes, arrows, pointsUp)));
  }

  private LayoutBlock best() {
    return score.best(candidates);
  }
}
