package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.BuiltInIcons;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Assigns each node of a system diagram to a row. A node lies below those that call it and as near
 * to them as there is room, and outside services lie below all the others.
 */
final class SystemRows {
  private final Map<String, Set<String>> below = new HashMap<>();
  private final Map<String, Set<String>> above = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();

  /**
   * Assigns the rows.
   *
   * @param widest the width that the nodes of one row may take together
   */
  SystemRows(List<PlacedNode> nodes, List<Arrow> arrows, double widest) {
    // Messages are added last, so that in a cycle it is a message that runs upwards.
    List<Arrow> callsFirst = new ArrayList<>(arrows);
    callsFirst.sort(Comparator.comparing(arrow -> arrow.kind() == Arrow.Kind.SIGNAL));
    for (Arrow arrow : callsFirst) {
      boolean closesCycle = reaches(arrow.to(), arrow.from(), new HashSet<>());
      String upper = closesCycle ? arrow.to() : arrow.from();
      String lower = closesCycle ? arrow.from() : arrow.to();
      below.computeIfAbsent(upper, key -> new HashSet<>()).add(lower);
      above.computeIfAbsent(lower, key -> new HashSet<>()).add(upper);
    }
    List<PlacedNode> outside = nodes.stream().filter(this::standsApart).toList();
    fill(nodes.stream().filter(node -> !outside.contains(node)).toList(), widest);
    fill(outside, widest);
    lowerCallers(nodes, widest);
  }

  int of(String id) {
    return rows.getOrDefault(id, 0);
  }

  private boolean standsApart(PlacedNode placedNode) {
    Icon icon = placedNode.node().nodeStyle().icon();
    return icon != null
        && icon.name().equals(BuiltInIcons.CLOUD)
        && lowerThan(placedNode).isEmpty();
  }

  /** Fills further rows with the nodes whose callers are all placed, as many as fit in each. */
  private void fill(List<PlacedNode> nodes, double widest) {
    List<PlacedNode> waiting = new ArrayList<>(nodes);
    // When a row is full, it is better to move a node that nothing has to follow.
    waiting.sort(
        Comparator.comparing((PlacedNode node) -> !node.has(Box.Style.TEXT))
            .thenComparing(node -> !node.has(Box.Style.STORE))
            .thenComparing(node -> lowerThan(node).isEmpty()));
    int row = rows.values().stream().mapToInt(last -> last + 1).max().orElse(0);
    for (; !waiting.isEmpty(); row++) {
      List<PlacedNode> ready =
          waiting.stream().filter(node -> rows.keySet().containsAll(higherThan(node))).toList();
      double used = 0;
      for (PlacedNode node : ready) {
        if (used == 0 || used + room(node) <= widest) {
          used += room(node);
          rows.put(node.node().id(), row);
          waiting.remove(node);
        }
      }
    }
  }

  /** Moves each node down towards those that it calls, where that shortens its arrows. */
  private void lowerCallers(List<PlacedNode> nodes, double widest) {
    List<PlacedNode> lowestFirst = new ArrayList<>(nodes);
    lowestFirst.sort(Comparator.comparingInt(node -> -of(node.node().id())));
    for (PlacedNode node : lowestFirst) {
      if (node.has(Box.Style.TEXT) || !higherThan(node).isEmpty()) {
        continue;
      }
      int lowest = lowerThan(node).stream().mapToInt(this::of).min().orElse(0) - 1;
      for (int row = lowest; row > of(node.node().id()); row--) {
        if (used(nodes, row) + room(node) <= widest) {
          rows.put(node.node().id(), row);
        }
      }
    }
  }

  private double used(List<PlacedNode> nodes, int row) {
    return nodes.stream()
        .filter(node -> of(node.node().id()) == row)
        .mapToDouble(SystemRows::room)
        .sum();
  }

  private static double room(PlacedNode node) {
    return node.bounds().width() + ElkRowLayout.BETWEEN_NODES;
  }

  private Set<String> lowerThan(PlacedNode node) {
    return below.getOrDefault(node.node().id(), Set.of());
  }

  private Set<String> higherThan(PlacedNode node) {
    return above.getOrDefault(node.node().id(), Set.of());
  }

  private boolean reaches(String from, String to, Set<String> seen) {
    return from.equals(to)
        || (seen.add(from)
            && below.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> reaches(next, to, seen)));
  }
}
