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
 * Chooses which arrows of a class diagram point upwards. A supertype must lie above its subtypes,
 * but the arrow of a field may point either way, and reversing some of those keeps the diagram from
 * becoming one long column.
 */
final class ClassDiagramOrder {
  private record Constraint(String upper, String lower) {}

  private ClassDiagramOrder() {}

  /**
   * Returns the arrows to draw upwards so that the diagram needs about the given number of layers.
   */
  static Set<Arrow> pointingUp(List<Arrow> arrows, int layers) {
    Set<Arrow> up = new HashSet<>(arrows.stream().filter(arrow -> arrow.kind().pointsUp).toList());
    List<Constraint> constraints =
        new ArrayList<>(
            up.stream().map(arrow -> new Constraint(arrow.to(), arrow.from())).toList());
    for (Arrow arrow : arrows) {
      if (!arrow.kind().pointsUp) {
        var down = new Constraint(arrow.from(), arrow.to());
        var turned = new Constraint(arrow.to(), arrow.from());
        boolean turn =
            depthWith(constraints, down) > Math.max(layers, depthWith(constraints, turned));
        constraints.add(turn ? turned : down);
        if (turn) {
          up.add(arrow);
        }
      }
    }
    return up;
  }

  /**
   * Returns the number of layers that the longest chain needs once the extra constraint is added,
   * or {@code Integer.MAX_VALUE} if the constraints form a cycle.
   */
  private static int depthWith(List<Constraint> constraints, Constraint extra) {
    List<Constraint> all = Stream.concat(constraints.stream(), Stream.of(extra)).toList();
    Map<String, Integer> depths = new HashMap<>();
    for (int round = 0; round <= all.size(); round++) {
      boolean changed = false;
      for (Constraint constraint : all) {
        int depth = depths.getOrDefault(constraint.upper(), 1) + 1;
        if (depth > depths.getOrDefault(constraint.lower(), 1)) {
          depths.put(constraint.lower(), depth);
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
