package dev.code2diagram.internal.emitters.view;

import java.util.HashMap;
import java.util.Map;

/** Tracks which nodes are connected, directly or indirectly, by the arrows added so far. */
final class ConnectedComponents {
  private final Map<String, String> componentByNode = new HashMap<>();

  /** Connects two nodes, and returns true if they were not connected before. */
  boolean join(String first, String second) {
    String from = componentByNode.computeIfAbsent(first, id -> id);
    String to = componentByNode.computeIfAbsent(second, id -> id);
    componentByNode.replaceAll((id, component) -> component.equals(from) ? to : component);
    return !from.equals(to);
  }
}
