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
 * Reduces a dense dependency graph to the few arrows that show its structure. A node that nearly
 * all others use becomes a band: a box along the bottom that gets no arrows.
 *
 * @param bands a note such as "used by all" for each band, keyed by the node's id
 * @param shown the number of dependent pairs that an arrow or a band accounts for
 * @param all the number of dependent pairs in the whole graph
 */
record EdgeReduction(List<Arrow> arrows, Map<String, String> bands, long shown, long all) {
  private static final double ARROWS_PER_NODE = 1.25;
  private static final double MOST_ARROWS_PER_NODE = 1.45;
  private static final double HEAVY_SHARE = 0.5;
  private static final double BAND_USER_SHARE = 0.75;
  private static final int MOST_LAYERS = 6;
  private static final int FEWEST_BAND_USERS = 3;
  private static final int MOST_AGAINST_FLOW = 2;

  /** A band has at least this many incoming dependencies for each outgoing one. */
  private static final int BAND_INCOMING_PER_OUTGOING = 6;

  private static final int MOST_NODES_OF_A_SMALL_GRAPH = 6;
  private static final int MOST_NODES_WITH_ONE_BAND = 8;

  /** An arrow needs at least this many dependencies to be drawn at full width. */
  private static final int LEAST_COUNT_FOR_FULL_WIDTH = 10;

  private record Edge(int from, int to, int count) {}

  /**
   * Reduces a graph. If {@code counted} is true, each arrow shows its number of dependencies in its
   * label and its width.
   */
  static EdgeReduction of(DependencyMatrix matrix, boolean counted) {
    return of(matrix, counted, id -> true);
  }

  /** Reduces a graph in which only some nodes may become a band. */
  static EdgeReduction of(DependencyMatrix matrix, boolean counted, Predicate<String> mayBeBand) {
    Set<Integer> bands = bands(matrix, mayBeBand);
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < matrix.ids.size(); from++) {
      for (int to = 0; to < matrix.ids.size(); to++) {
        if (matrix.count(from, to) > 0 && !bands.contains(from) && !bands.contains(to)) {
          edges.add(new Edge(from, to, matrix.count(from, to)));
        }
      }
    }
    int[] places = matrix.places();
    // Among edges of equal weight the shorter comes first, which makes this a transitive reduction.
    edges.sort(
        Comparator.comparingInt((Edge edge) -> -edge.count())
            .thenComparingInt(edge -> Math.abs(places[edge.to()] - places[edge.from()])));
    Predicate<Edge> closesCycle =
        edge -> places[edge.from()] > places[edge.to()] && reaches(edges, edge.to(), edge.from());

    List<Edge> forward =
        reduce(
            edges.stream().filter(closesCycle.negate()).toList(),
            matrix.ids.size() - bands.size(),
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
                        matrix.ids.get(edge.from()),
                        matrix.ids.get(edge.to()),
                        against.contains(edge) ? Arrow.Kind.AGAINST_FLOW : Arrow.Kind.DEPENDS,
                        counted ? English.number(edge.count()) : "",
                        counted ? strength(edge.count(), heaviest) : 0))
            .toList();

    Map<String, String> notes = new HashMap<>();
    long intoBands = 0;
    for (int band : bands) {
      long users = users(matrix, band);
      long others = matrix.ids.size() - 1L;
      notes.put(
          matrix.ids.get(band),
          users == others ? "used by all" : "used by " + users + " of the other " + others);
      intoBands += users;
    }
    return new EdgeReduction(arrows, notes, arrows.size() + intoBands, matrix.pairs());
  }

  static double strength(int count, double heaviest) {
    return count / Math.max(heaviest, LEAST_COUNT_FOR_FULL_WIDTH);
  }

  /** Returns the box as a band if its node is one, and unchanged otherwise. */
  Box asBandIfNeeded(Box box) {
    String note = bands.get(box.id());
    return note == null ? box : box.asBand(note);
  }

  private static Set<Integer> bands(DependencyMatrix matrix, Predicate<String> mayBeBand) {
    int size = matrix.ids.size();
    return matrix
        .nodes()
        .filter(node -> mayBeBand.test(matrix.ids.get(node)))
        .filter(
            node ->
                users(matrix, node) >= Math.max(FEWEST_BAND_USERS, BAND_USER_SHARE * (size - 1)))
        .filter(
            node ->
                BAND_INCOMING_PER_OUTGOING
                        * matrix.nodes().map(other -> matrix.count(node, other)).sum()
                    <= matrix.nodes().map(other -> matrix.count(other, node)).sum())
        // In a small graph, a node whose arrows make up most of the diagram keeps them.
        .filter(
            node ->
                matrix.pairs() - users(matrix, node) >= size / 2
                    || size > MOST_NODES_OF_A_SMALL_GRAPH)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                    (Integer node) -> matrix.nodes().map(other -> matrix.count(node, other)).sum())
                .thenComparingLong(node -> -users(matrix, node)))
        .limit(size > MOST_NODES_WITH_ONE_BAND ? 2 : 1)
        .collect(Collectors.toSet());
  }

  private static long users(DependencyMatrix matrix, int node) {
    return matrix.nodes().filter(other -> matrix.count(other, node) > 0).count();
  }

  /**
   * Drops the edges that a heavier path implies, and then the weakest until few enough remain. The
   * edges must be sorted with the heaviest first.
   */
  private static List<Edge> reduce(List<Edge> edges, int nodes, boolean keepHeavy) {
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : edges) {
      boolean heavy =
          keepHeavy && edge.count() > 2 && edge.count() >= HEAVY_SHARE * edges.get(0).count();
      if (heavy || !reaches(kept, edge.from(), edge.to())) {
        kept.add(edge);
      }
    }
    for (int at = kept.size() - 1;
        at >= 0 && kept.size() > Math.ceil(ARROWS_PER_NODE * nodes);
        at--) {
      Edge edge = kept.remove(at);
      // A node never loses its last arrow. Without counts no arrow is weaker than another, so only
      // an implied one is dropped, unless the diagram is crowded.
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
    return shortenLongChains(kept);
  }

  /**
   * Drops the weakest edges of long chains, because a long chain makes a tall diagram of small
   * boxes.
   */
  private static List<Edge> shortenLongChains(List<Edge> edges) {
    List<Edge> kept = new ArrayList<>(edges);
    for (int at = kept.size() - 1; at >= 0; at--) {
      Edge edge = kept.remove(at);
      int layers =
          depth(kept, edge.from(), Edge::to, Edge::from)
              + depth(kept, edge.to(), Edge::from, Edge::to);
      if (layers <= MOST_LAYERS
          || !touches(kept, edge.from())
          || !touches(kept, edge.to())
          || edge.count() > HEAVY_SHARE * edges.get(0).count()) {
        kept.add(at, edge);
      }
    }
    return kept;
  }

  /**
   * Returns the number of nodes on the longest path from a node, following edges from their {@code
   * near} end to their {@code far} end.
   */
  private static int depth(
      List<Edge> edges, int node, ToIntFunction<Edge> near, ToIntFunction<Edge> far) {
    return 1
        + edges.stream()
            .filter(edge -> near.applyAsInt(edge) == node)
            .mapToInt(edge -> depth(edges, far.applyAsInt(edge), near, far))
            .max()
            .orElse(0);
  }

  /**
   * Returns this result without the arrows that match, as long as both of their ends keep another
   * arrow and the diagram shows no cycle.
   */
  EdgeReduction without(Predicate<Arrow> isUninformative) {
    List<Arrow> kept = new ArrayList<>(arrows);
    for (Arrow arrow : arrows.stream().filter(isUninformative).toList()) {
      kept.remove(arrow);
      boolean isSpare =
          hasArrow(kept, arrow.from())
              && hasArrow(kept, arrow.to())
              && kept.stream().noneMatch(other -> other.kind() == Arrow.Kind.AGAINST_FLOW);
      if (!isSpare) {
        kept.add(arrow);
      }
    }
    return new EdgeReduction(kept, bands, shown - arrows.size() + kept.size(), all);
  }

  private static boolean hasArrow(List<Arrow> arrows, String node) {
    return arrows.stream().anyMatch(arrow -> arrow.from().equals(node) || arrow.to().equals(node));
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
