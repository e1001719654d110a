package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores candidate layouts by how well they fit a reader's screen and by their crossings, bends and
 * arrow length.
 *
 * @param widest the width beyond which text becomes too small once the diagram is fitted to a
 *     screen
 */
record LayoutScore(double width, double height, double widest, DiagramStyle.Direction direction) {
  /**
   * Scores for a laptop screen. On a screen 1,400 px wide, 12 px text stays at least 9 px high up
   * to a diagram width of 1,866.
   */
  static final LayoutScore SCREEN = new LayoutScore(1250, 820, 1780, DiagramStyle.Direction.AUTO);

  /** Scores for the inside of a zone, which shares a laptop screen with its neighbours. */
  static final LayoutScore IN_ZONE = new LayoutScore(1200, 640, 1700, DiagramStyle.Direction.AUTO);

  /**
   * Weighs the factor by which a layout must shrink to fit. Filling the whole screen area costs 1.
   */
  private static final double SHRINKING_WEIGHT = 8;

  private static final double CROSSING_WEIGHT = 1.5;
  private static final double BEND_WEIGHT = 0.1;

  /** The total length of arrows, in pixels, that adds 1 to the cost. */
  private static final double ARROW_LENGTH_PER_POINT = 2000;

  /** The cost of running left to right when the user did not ask for that. */
  private static final double SIDEWAYS_PENALTY = 2.5;

  LayoutScore withDirection(DiagramStyle.Direction wanted) {
    return new LayoutScore(width, height, widest, wanted);
  }

  /** Returns the candidate with the lowest cost, or the first of them in a tie. */
  LayoutBlock best(List<LayoutBlock> candidates) {
    double[] costs = candidates.stream().mapToDouble(this::cost).toArray();
    return candidates.get(
        IntStream.range(0, costs.length)
            .boxed()
            .min(Comparator.comparingDouble(at -> costs[at]))
            .orElseThrow());
  }

  boolean fits(LayoutBlock block) {
    return block.width() <= width && block.height() <= height;
  }

  static int crossings(List<ArrowRoute> routes) {
    List<List<Rect>> segments = routes.stream().map(ArrowRoute::segments).toList();
    int crossings = 0;
    for (int first = 0; first < segments.size(); first++) {
      for (int second = 0; second < first; second++) {
        for (Rect a : segments.get(first)) {
          for (Rect b : segments.get(second)) {
            crossings += a.overlaps(b) ? 1 : 0;
          }
        }
      }
    }
    return crossings;
  }

  private double cost(LayoutBlock block) {
    double shrinking = Math.max(block.width() / width, block.height() / height);
    int bends = block.routes().stream().mapToInt(route -> route.points().size() - 2).sum();
    double length =
        block.routes().stream()
            .flatMap(route -> route.segments().stream())
            .mapToDouble(step -> step.width() + step.height())
            .sum();
    long sideways =
        block.routes().stream()
            .filter(route -> route.segments().get(0).height() == 0)
            .limit(1)
            .count();
    return SHRINKING_WEIGHT * shrinking
        + block.width() * block.height() / (width * height)
        + CROSSING_WEIGHT * crossings(block.routes())
        + BEND_WEIGHT * bends
        + length / ARROW_LENGTH_PER_POINT
        + (direction == DiagramStyle.Direction.RIGHT ? 0 : SIDEWAYS_PENALTY * sideways)
        + (block.width() > widest ? block.width() : 0);
  }
}
