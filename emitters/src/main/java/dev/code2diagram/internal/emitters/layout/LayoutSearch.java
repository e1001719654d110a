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
 * Tries configurations of ELK while the picture is poor, and keeps the best by shape, crossings and
 * bends.
 */
final class LayoutSearch {
  private static final int LAST_SEED = 6;

  private final List<PlacedNode> figures;
  private final List<Arrow> arrows;
  private final LayoutScore quality;
  private final List<LayoutBlock> candidates = new ArrayList<>();

  LayoutSearch(List<PlacedNode> figures, List<Arrow> arrows, LayoutScore quality) {
    this.figures = figures;
    this.arrows = arrows;
    this.quality = quality;
  }

  LayoutBlock downwards() {
    start(false);
    boolean tooWide = best().width() > quality.width();
    for (int mostPerLayer = 5;
        mostPerLayer >= 1
            && best().width() > (mostPerLayer > 2 ? quality.width() : quality.widest());
        mostPerLayer--) {
      run(new ElkConfiguration(false, mostPerLayer, false));
    }
    boolean hasClasses = figures.stream().anyMatch(figure -> figure.has(Box.Style.CLASS));
    if (hasClasses && best().height() > quality.height()) {
      shallow(false);
    }
    boolean hasUpAndDown =
        hasClasses
            || quality.direction() != DiagramStyle.Direction.AUTO
            || arrows.stream().anyMatch(arrow -> arrow.kind().head == Arrow.Head.HOLLOW)
            || figures.stream().anyMatch(figure -> figure.node() instanceof Zone);
    if ((!hasUpAndDown && !quality.fits(best()))
        || (tooWide && best().width() > quality.widest())) {
      run(new ElkConfiguration(true, 0, true));
    }
    return best();
  }

  LayoutBlock sideways() {
    start(true);
    if (best().width() > quality.widest()
        && figures.stream().anyMatch(figure -> figure.has(Box.Style.CLASS))) {
      shallow(true);
    }
    return best();
  }

  private void start(boolean sideways) {
    run(new ElkConfiguration(sideways, 0, true));
    run(new ElkConfiguration(sideways, 0, false));
    boolean isOverview = figures.stream().allMatch(figure -> figure.node() instanceof Zone);
    for (int seed = 2;
        seed <= LAST_SEED && LayoutScore.crossings(best().routes()) > (isOverview ? 0 : 1);
        seed++) {
      run(new ElkConfiguration(sideways, 0, false, seed));
    }
  }

  private void shallow(boolean sideways) {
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
    candidates.add(ArrowStraightener.straighten(elk.arrange(figures, arrows, pointsUp)));
  }

  private LayoutBlock best() {
    return quality.best(candidates);
  }
}
