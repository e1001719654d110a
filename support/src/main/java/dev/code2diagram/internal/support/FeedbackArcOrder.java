package dev.code2diagram.internal.support;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders the nodes of a graph so that little weight points backwards. Moves one node at a time
 * while that helps: sifting, after Brandenburg and Hanauer, "Sorting heuristics for the feedback
 * arc set problem" (2011).
 */
public final class FeedbackArcOrder {
  private static final int MOST_ROUNDS = 12;

  private FeedbackArcOrder() {}

  /** An edge between two of the nodes, which are numbered from 0. */
  public record Edge(int from, int to, int weight) {}

  /** For each node its place, with sources first. */
  public static int[] places(int size, List<Edge> edges) {
    // For each node and neighbour: what runs from the node, less what runs to it.
    List<Map<Integer, Integer>> surplus = new ArrayList<>();
    IntStream.range(0, size).forEach(node -> surplus.add(new HashMap<>()));
    int[] intake = new int[size];
    for (Edge edge : edges) {
      surplus.get(edge.from()).merge(edge.to(), edge.weight(), Integer::sum);
      surplus.get(edge.to()).merge(edge.from(), -edge.weight(), Integer::sum);
      intake[edge.to()] += edge.weight();
      intake[edge.from()] -= edge.weight();
    }
    List<Integer> order =
        new ArrayList<>(
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(node -> intake[node]))
                .toList());
    boolean moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
      moved = false;
      for (int node = 0; node < size; node++) {
        moved |= sift(order, node, surplus.get(node));
      }
    }
    int[] places = new int[size];
    IntStream.range(0, size).forEach(place -> places[order.get(place)] = place);
    return places;
  }

  /**
   * The edges that point backwards and close a cycle, heaviest first. Without them there is none.
   */
  public static List<Edge> cuts(int[] places, List<Edge> edges) {
    List<BitSet> kept = Stream.generate(BitSet::new).limit(places.length).toList();
    edges.stream()
        .filter(edge -> places[edge.from()] < places[edge.to()])
        .forEach(edge -> kept.get(edge.from()).set(edge.to()));
    List<Edge> cuts = new ArrayList<>();
    for (Edge edge :
        edges.stream()
            .filter(edge -> places[edge.from()] > places[edge.to()])
            .sorted(Comparator.comparingInt(edge -> -edge.weight()))
            .toList()) {
      if (reaches(kept, edge.to(), edge.from())) {
        cuts.add(edge);
      } else {
        kept.get(edge.from()).set(edge.to());
      }
    }
    return cuts;
  }

  /** The weight of the cuts. */
  public static int cost(int size, List<Edge> edges) {
    return cuts(places(size, edges), edges).stream().mapToInt(Edge::weight).sum();
  }

  private static boolean reaches(List<BitSet> targets, int from, int to) {
    var seen = new BitSet();
    var pending = new BitSet();
    for (int node = from; node >= 0 && !pending.get(to); node = pending.nextSetBit(0)) {
      seen.set(node);
      pending.or(targets.get(node));
      pending.andNot(seen);
    }
    return pending.get(to);
  }

  private static boolean sift(List<Integer> order, int node, Map<Integer, Integer> surplus) {
    int current = order.indexOf(node);
    order.remove(current);
    int[] costs = new int[order.size() + 1];
    for (int at = 0; at < order.size(); at++) {
      costs[at + 1] = costs[at] + surplus.getOrDefault(order.get(at), 0);
    }
    int best = current;
    for (int at = 0; at < costs.length; at++) {
      best = costs[at] < costs[best] ? at : best;
    }
    order.add(best, node);
    return best != current;
  }
}
