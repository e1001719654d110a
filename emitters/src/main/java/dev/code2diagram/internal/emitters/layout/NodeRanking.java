package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ranks the nodes of an authored graph in the order that its author probably intends: starting at
 * the nodes written first and following the arrows.
 */
final class NodeRanking {
  private final Set<Arrow> backwards = new HashSet<>();
  private final Map<String, Integer> ranks = new HashMap<>();

  /**
   * Ranks the nodes by a depth-first search. An arrow that leads back to a node on the current path
   * closes a cycle and counts as a backward arrow.
   */
  NodeRanking(List<DiagramNode> nodes, List<Arrow> arrows) {
    Map<String, List<Arrow>> leaving =
        arrows.stream().collect(Collectors.groupingBy(NodeRanking::upper));
    Set<String> reached = arrows.stream().map(NodeRanking::lower).collect(Collectors.toSet());
    List<String> written =
        Stream.concat(
                arrows.stream().map(NodeRanking::upper), Zone.flattened(nodes).map(DiagramNode::id))
            .toList();
    Deque<String> finished = new ArrayDeque<>();
    Map<String, Iterator<Arrow>> started = new HashMap<>();
    for (String root :
        Stream.concat(written.stream().filter(id -> !reached.contains(id)), written.stream())
            .toList()) {
      Deque<String> path = new ArrayDeque<>(started.containsKey(root) ? List.of() : List.of(root));
      while (!path.isEmpty()) {
        Iterator<Arrow> next =
            started.computeIfAbsent(
                path.element(), id -> leaving.getOrDefault(id, List.of()).iterator());
        if (!next.hasNext()) {
          ranks.put(path.element(), 0);
          finished.push(path.pop());
          continue;
        }
        Arrow arrow = next.next();
        if (!started.containsKey(lower(arrow))) {
          path.push(lower(arrow));
        } else if (!ranks.containsKey(lower(arrow))) {
          backwards.add(arrow);
        }
      }
    }
    for (String id : finished) {
      leaving.getOrDefault(id, List.of()).stream()
          .filter(arrow -> !backwards.contains(arrow))
          .forEach(arrow -> ranks.merge(lower(arrow), of(id) + 1, Math::max));
    }
  }

  boolean pointsUp(Arrow arrow) {
    return arrow.kind().pointsUp != backwards.contains(arrow);
  }

  /** Returns the rank of a node, which is the length of the longest path that leads to it. */
  int of(String id) {
    return ranks.getOrDefault(id, 0);
  }

  private static String upper(Arrow arrow) {
    return arrow.kind().pointsUp ? arrow.to() : arrow.from();
  }

  private static String lower(Arrow arrow) {
    return arrow.kind().pointsUp ? arrow.from() : arrow.to();
  }
}
