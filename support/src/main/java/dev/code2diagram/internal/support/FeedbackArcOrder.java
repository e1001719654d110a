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
 * Orders the nodes of a weighted graph so that the edges that point backwards weigh as little as
 * possible. It is a heuristic that moves one node at a time while that helps: sifting, after
 * Brandenburg and Hanauer, "Sorting heuristics for the feedback arc set problem" (2011).
 */
public final class FeedbackArcOrder {
  private static final int MAX_ROUNDS = 12;

  private FeedbackArcOrder() {}

  /** A weighted, directed edge between two nodes. Nodes are numbered from 0. */
  public record Edge(int from, int to, int weight) {}

  /** Returns the position of each node in an order in which most edges point forwards. */
  public static int[] positions(int size, List<Edge> edges) {
    // For each node and each of its neighbours, this holds the weight of the edges to the neighbour
    // minus the weight of the edges from it.
    List<Map<Integer, Integer>> netWeightTo = new ArrayList<>();
    IntStream.range(0, size).forEach(node -> netWeightTo.add(new HashMap<>()));
    int[] netInflow = new int[size];
    for (Edge edge : edges) {
      netWeightTo.get(edge.from()).merge(edge.to(), edge.weight(), Integer::sum);
      netWeightTo.get(edge.to()).merge(edge.from(), -edge.weight(), Integer::sum);
      netInflow[edge.to()] += edge.weight();
      netInflow[edge.from()] -= edge.weight();
    }
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingInt(node -> netInflow[node]))
            .mapToInt(node -> node)
            .toArray();
    int[] places = new int[size];
    IntStream.range(0, size).forEach(place -> places[order[place]] = place);
    boolean moved = true;
    for (int round = 0; moved && round < MAX_ROUNDS; round++) {
      moved = false;
      for (int node = 0; node < size; node++) {
        int best = bestPlace(node, places, netWeightTo.get(node));
        moved |= best != places[node];
        move(node, best, order, places);
      }
    }
    return places;
  }

  /**
   * Returns the edges that point backwards in the given order and close a cycle, heaviest first.
   * Removing them leaves the graph without cycles.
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

  /** Returns the total weight of the edges that {@link #cuts} would remove to break all cycles. */
  public static int cost(int size, List<Edge> edges) {
    return cuts(positions(size, edges), edges).stream().mapToInt(Edge::weight).sum();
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

  /**
   * Returns the first of the places that cost a node least, unless its own is as good. The cost
   * changes only from one side of a neighbour to the other.
   */
  private static int bestPlace(int node, int[] places, Map<Integer, Integer> netWeightTo) {
    List<Integer> neighbours = new ArrayList<>(netWeightTo.keySet());
    neighbours.remove((Integer) node);
    neighbours.sort(Comparator.comparingInt(neighbour -> places[neighbour]));
    int cost = 0;
    int currentCost = 0;
    int bestCost = 0;
    int best = 0;
    for (int neighbour : neighbours) {
      cost += netWeightTo.getOrDefault(neighbour, 0);
      boolean isBefore = places[neighbour] < places[node];
      currentCost = isBefore ? cost : currentCost;
      if (cost < bestCost) {
        bestCost = cost;
        best = isBefore ? places[neighbour] + 1 : places[neighbour];
      }
    }
    return bestCost < currentCost ? best : places[node];
  }

  private static void move(int node, int place, int[] order, int[] places) {
    int step = Integer.signum(place - places[node]);
    for (int at = places[node]; at != place; at += step) {
      order[at] = order[at + step];
      places[order[at]] = at;
    }
    order[place] = node;
    places[node] = place;
  }
}
