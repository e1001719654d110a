package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The few arrows that show how a dense graph hangs together.
 *
 * @param bands for each node that nearly all others use, and that gets no arrows, a note saying so
 * @param shown the pairs that an arrow or a band accounts for
 */
record EdgeReduction(List<Arrow> arrows, Map<String, String> bands, long shown, long all) {
  private static final double ARROWS_PER_NODE = 1.25;
  private static final double MOST_ARROWS_PER_NODE = 1.45;
  private static final double HEAVY = 0.5;
  private static final double NEARLY_ALL = 0.75;
  private static final int MOST_LAYERS = 6;
  private static final int FEWEST_USERS = 3;
  private static final int MOST_AGAINST_FLOW = 2;

  private record Edge(int from, int to, int count) {}

  /** When counted, arrows carry their counts as label and width. */
  static EdgeReduction of(DependencyMatrix traffic, boolean counted) {
    Set<Integer> bands = bands(traffic);
    List<Edge> edges = new ArrayList<>();
    traffic
        .nodes()
        .forEach(
            from ->
                traffic
                    .nodes()
                    .filter(
                        to ->
                            traffic.count(from, to) > 0
                                && !bands.contains(from)
                                && !bands.contains(to))
                    .forEach(to -> edges.add(new Edge(from, to, traffic.count(from, to)))));
    int[] places = traffic.places();
    // Among equals the short arrow goes first, which makes this a transitive reduction.
    edges.sort(
        Comparator.comparingInt((Edge edge) -> -edge.count())
            .thenComparingInt(edge -> Math.abs(places[edge.to()] - places[edge.from()])));
    Predicate<Edge> closesCycle =
        edge -> places[edge.from()] > places[edge.to()] && reaches(edges, edge.to(), edge.from());

    List<Edge> forward =
        reduce(
            edges.stream().filter(closesCycle.negate()).toList(),
            traffic.ids.size() - bands.size(),
            counted);
    List<Edge> against =
        edges.stream()
            .filter(closesCycle)
            .filter(edge -> reaches(forward, edge.to(), edge.from()))
            .limit(MOST_AGAINST_FLOW)
            .toList();
    double heaviest = edges.isEmpty() ? 1 : edges.get(0).count();
    List<Arrow> arrows =
        Stream.concat(forward.stream(), against.stream())
            .map(
                edge ->
                    new Arrow(
                        traffic.ids.get(edge.from()),
                        traffic.ids.get(edge.to()),
                        against.contains(edge) ? Arrow.Kind.AGAINST_FLOW : Arrow.Kind.DEPENDS,
                        counted ? English.number(edge.count()) : "",
                        counted ? strength(edge.count(), heaviest) : 0))
            .toList();

    Map<String, String> notes = new HashMap<>();
    long intoBands = 0;
    for (int band : bands) {
      long users = users(traffic, band);
      long others = traffic.ids.size() - 1L;
      notes.put(
          traffic.ids.get(band),
          users == others ? "used by all" : "used by " + users + " of the other " + others);
      intoBands += users;
    }
    return new EdgeReduction(arrows, notes, arrows.size() + intoBands, traffic.pairs());
  }

  static double strength(int count, double heaviest) {
    return count / Math.max(heaviest, 10);
  }

  /** A box as it is, or as a band when it is one. */
  Box place(Box box) {
    String note = bands.get(box.id());
    return note == null ? box : box.asBand(note);
  }

  private static Set<Integer> bands(DependencyMatrix traffic) {
    int size = traffic.ids.size();
    return traffic
        .nodes()
        .filter(node -> users(traffic, node) >= Math.max(FEWEST_USERS, NEARLY_ALL * (size - 1)))
        .filter(
            node ->
                6 * traffic.nodes().map(other -> traffic.count(node, other)).sum()
                    <= traffic.nodes().map(other -> traffic.count(other, node)).sum())
        // Where its arrows are most of the picture, they are no clutter.
        .filter(node -> traffic.pairs() - users(traffic, node) >= size / 2 || size > 6)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                    (Integer node) ->
                        traffic.nodes().map(other -> traffic.count(node, other)).sum())
                .thenComparingLong(node -> -users(traffic, node)))
        .limit(size > 8 ? 2 : 1)
        .collect(Collectors.toSet());
  }

  private static long users(DependencyMatrix traffic, int node) {
    return traffic.nodes().filter(other -> traffic.count(other, node) > 0).count();
  }

  /**
   * Edges arrive heaviest first. Leaves out those that a heavier path implies, then the weakest.
   */
  private static List<Edge> reduce(List<Edge> edges, int nodes, boolean keepHeavy) {
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : edges) {
      boolean heavy = keepHeavy && edge.count() > 2 && edge.count() >= HEAVY * edges.get(0).count();
      if (heavy || !reaches(kept, edge.from(), edge.to())) {
        kept.add(edge);
      }
    }
    for (int at = kept.size() - 1;
        at >= 0 && kept.size() > Math.ceil(ARROWS_PER_NODE * nodes);
        at--) {
      Edge edge = kept.remove(at);
      // A node never loses its last arrow. Without counts, no arrow is weak, and only an implied
      // one may go.
      boolean spare =
          keepHeavy
              ? touches(kept, edge.from()) && touches(kept, edge.to())
              : reaches(kept, edge.from(), edge.to())
                  || (kept.size() >= MOST_ARROWS_PER_NODE * nodes
                      && touches(kept, edge.from())
                      && touches(kept, edge.to()));
      if (!spare) {
        kept.add(at, edge);
      }
    }
    return shallow(kept);
  }

  /** A long chain makes a tall picture of small boxes, so it loses its weakest links. */
  private static List<Edge> shallow(List<Edge> edges) {
    List<Edge> kept = new ArrayList<>(edges);
    for (int at = kept.size() - 1; at >= 0; at--) {
      Edge edge = kept.remove(at);
      int layers =
          depth(kept, edge.from(), Edge::to, Edge::from)
              + depth(kept, edge.to(), Edge::from, Edge::to);
      if (layers <= MOST_LAYERS
          || !touches(kept, edge.from())
          || !touches(kept, edge.to())
          || edge.count() > HEAVY * edges.get(0).count()) {
        kept.add(at, edge);
      }
    }
    return kept;
  }

  /** The nodes on the longest way from this one, along the edges or against them. */
  private static int depth(
      List<Edge> edges, int node, ToIntFunction<Edge> near, ToIntFunction<Edge> far) {
    return 1
        + edges.stream()
            .filter(edge -> near.applyAsInt(edge) == node)
            .mapToInt(edge -> depth(edges, far.applyAsInt(edge), near, far))
            .max()
            .orElse(0);
  }

  /** Without the arrows that say little, where both ends have others. */
  EdgeReduction without(Predicate<Arrow> saysLittle) {
    List<Arrow> kept = new ArrayList<>(arrows);
    for (Arrow arrow : arrows.stream().filter(saysLittle).toList()) {
      kept.remove(arrow);
      boolean isSpare =
          Stream.of(arrow.from(), arrow.to())
                  .allMatch(
                      end ->
                          kept.stream()
                              .anyMatch(
                                  other -> other.from().equals(end) || other.to().equals(end)))
              && kept.stream().noneMatch(other -> other.kind() == Arrow.Kind.AGAINST_FLOW);
      if (!isSpare) {
        kept.add(arrow);
      }
    }
    return new EdgeReduction(kept, bands, shown - arrows.size() + kept.size(), all);
  }

  private static boolean touches(List<Edge> edges, int node) {
    return edges.stream().anyMatch(edge -> edge.from() == node || edge.to() == node);
  }

  private static boolean reaches(List<Edge> edges, int from, int to) {
    var reached = new BitSet();
    reached.set(from);
    for (int before = 0; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (Edge edge : edges) {
        if (reached.get(edge.from())) {
          reached.set(edge.to());
        }
      }
    }
    return reached.get(to);
  }
}
