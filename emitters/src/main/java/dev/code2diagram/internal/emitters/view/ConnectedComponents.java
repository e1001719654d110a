package dev.code2diagram.internal.emitters.view;

import java.util.HashMap;
import java.util.Map;

/** Which boxes the arrows so far have joined, directly or not. */
final class ConnectedComponents {
  private final Map<String, String> islands = new HashMap<>();

  /** Joins them, and says whether they were apart. */
  boolean join(String first, String second) {
    String from = islands.computeIfAbsent(first, id -> id);
    String to = islands.computeIfAbsent(second, id -> id);
    islands.replaceAll((id, island) -> island.equals(from) ? to : island);
    return !from.equals(to);
  }
}
