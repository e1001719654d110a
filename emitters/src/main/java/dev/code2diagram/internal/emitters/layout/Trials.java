package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tries configurations of ELK while the picture is poor, and keeps the best by shape, crossings and
 * bends.
 */
final class Trials {
  private static final int LAST_SEED = 6;

  private final List<Figure> figures;
  private final List<Arrow> arrows;
  private final Quality quality;
  private final List<Block> candidates = new ArrayList<>();

  Trials(List<Figure> figures, List<Arrow> arrows, Quality quality) {
    this.figures = figures;
    this.arrows = arrows;
    this.quality = quality;
  }

  Block downwards() {
    start(false);
    boolean tooWide = best().width() > quality.width();
    for (int mostPerLayer = 5;
        mostPerLayer >= 1
            && best().width() > (mostPerLayer > 2 ? quality.width() : quality.widest());
        mostPerLayer--) {
      run(new Elk(false, mostPerLayer, false));
    }
    boolean hasClasses = figures.stream().anyMatch(figure -> figure.has(Box.Style.CLASS));
    if (hasClasses && best().height() > quality.height()) {
      shallow(false);
    }
    boolean hasUpAndDown =
        hasClasses
            || quality.direction() != Look.Direction.AUTO
            || arrows.stream().anyMatch(arrow -> arrow.kind().head == Arrow.Head.HOLLOW)
            || figures.stream().anyMatch(figure -> figure.node() instanceof Zone);
    if ((!hasUpAndDown && !quality.fits(best()))
        || (tooWide && best().width() > quality.widest())) {
      run(new Elk(true, 0, true));
    }
    return best();
  }

  Block sideways() {
    start(true);
    if (best().width() > quality.widest()
        && figures.stream().anyMatch(figure -> figure.has(Box.Style.CLASS))) {
      shallow(true);
    }
    return best();
  }

  private void start(boolean sideways) {
    run(new Elk(sideways, 0, true));
    run(new Elk(sideways, 0, false));
    boolean isOverview = figures.stream().allMatch(figure -> figure.node() instanceof Zone);
    for (int seed = 2;
        seed <= LAST_SEED && Quality.crossings(best().routes()) > (isOverview ? 0 : 1);
        seed++) {
      run(new Elk(sideways, 0, false, seed));
    }
  }

  private void shallow(boolean sideways) {
    for (int layers = 4; layers >= 3; layers--) {
      run(new Elk(sideways, 0, false), ShallowOrder.pointingUp(arrows, layers)::contains);
    }
  }

  private void run(Elk elk) {
    run(elk, arrow -> arrow.kind().pointsUp);
  }

  private void run(Elk elk, Predicate<Arrow> pointsUp) {
    candidates.add(Straightener.straighten(elk.arrange(figures, arrows, pointsUp)));
  }

  private Block best() {
    return quality.best(candidates);
  }
}
