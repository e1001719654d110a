package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A supertype must lie above its subtypes, but a field may point any way. Turning some fields round
 * keeps a class diagram from becoming one long column.
 */
final class ClassDiagramOrder {
  private record Step(String upper, String lower) {}

  private ClassDiagramOrder() {}

  /** The arrows to draw upwards so that about this many layers suffice. */
  static Set<Arrow> pointingUp(List<Arrow> arrows, int layers) {
    Set<Arrow> up = new HashSet<>(arrows.stream().filter(arrow -> arrow.kind().pointsUp).toList());
    List<Step> steps =
        new ArrayList<>(up.stream().map(arrow -> new Step(arrow.to(), arrow.from())).toList());
    for (Arrow arrow : arrows) {
      if (!arrow.kind().pointsUp) {
        var down = new Step(arrow.from(), arrow.to());
        var turned = new Step(arrow.to(), arrow.from());
        boolean turn = depthWith(steps, down) > Math.max(layers, depthWith(steps, turned));
        steps.add(turn ? turned : down);
        if (turn) {
          up.add(arrow);
        }
      }
    }
    return up;
  }

  /** The layers that the longest chain takes; very many when there is a cycle. */
  private static int depthWith(List<Step> steps, Step extra) {
    List<Step> all = Stream.concat(steps.stream(), Stream.of(extra)).toList();
    Map<String, Integer> depths = new HashMap<>();
    for (int round = 0; round <= all.size(); round++) {
      boolean changed = false;
      for (Step step : all) {
        int depth = depths.getOrDefault(step.upper(), 1) + 1;
        if (depth > depths.getOrDefault(step.lower(), 1)) {
          depths.put(step.lower(), depth);
          changed = true;
        }
      }
      if (!changed) {
        return Collections.max(depths.values());
      }
    }
    return Integer.MAX_VALUE;
  }
}
