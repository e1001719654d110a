package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges layouts against the room that a reader has.
 *
 * @param widest beyond this, text would be too small once the diagram is fitted to a screen
 */
record LayoutScore(double width, double height, double widest, DiagramStyle.Direction direction) {
  /** A laptop's screen. At 1,400 px, 12 px text stays 9 px high up to a width of 1,866. */
  static final LayoutScore SCREEN = new LayoutScore(1250, 820, 1780, DiagramStyle.Direction.AUTO);

  /** The inside of a zone that shares that screen with its neighbours. */
  static final LayoutScore IN_ZONE = new LayoutScore(1200, 640, 1700, DiagramStyle.Direction.AUTO);

  LayoutScore towards(DiagramStyle.Direction wanted) {
    return new LayoutScore(width, height, widest, wanted);
  }

  /** The first of the best. */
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
    return 8 * shrinking
        + block.width() * block.height() / (width * height)
        + 1.5 * crossings(block.routes())
        + 0.1 * bends
        + length / 2000
        + (direction == DiagramStyle.Direction.RIGHT ? 0 : 2.5 * sideways)
        + (block.width() > widest ? block.width() : 0);
  }
}
