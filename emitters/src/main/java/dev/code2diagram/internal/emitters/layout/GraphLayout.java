package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays out an authored graph (one that a user wrote) that has no fixed positions. A zone whose
 * border no arrow crosses is laid out on its own, and nodes without arrows are put in rows.
 */
final class GraphLayout {
  private static final double GAP = 24;

  /** A graph with more nodes and arrows than this is laid out only once, to save time. */
  private static final int MAX_SIZE_FOR_SEARCH = 120;

  private static final double NARROW_BOX_WIDTH = 128;

  /** The limits on nodes per layer that are tried, in order, while the graph is too wide. */
  private static final List<Integer> LAYER_LIMITS = List.of(8, 6, 4, 3, 2);

  private static final int LAST_SEED = 5;
  private static final double ROWS_ASPECT_RATIO = 2.6;
  private static final double MIN_ROW_WIDTH = 480;

  private final Diagram.FlowDirection way;
  private final NodeRanking ranks;
  private final AuthoredBoxSizer sizes;
  private final List<Arrow> arrows;
  private final boolean isSmall;

  private final Narrowing narrowing;

  /** The ways to narrow a graph that is too wide. */
  private enum Narrowing {
    NONE,
    /**
     * Each zone becomes a column of its own, and the arrows that cross its border are routed
     * afterwards.
     */
    STACK,
    /**
     * Zones are stacked as for {@link #STACK}, and a long sideways flow also wraps into further
     * rows.
     */
    WRAP
  }

  private GraphLayout(
      Diagram diagram, Diagram.FlowDirection way, AuthoredBoxSizer sizes, Narrowing narrowing) {
    this.narrowing = narrowing;

    this.way = way;
    this.sizes = sizes;
    Set<List<String>> nested = new HashSet<>();
    for (DiagramNode outer :
        Zone.flattened(diagram.nodes()).filter(Zone.class::isInstance).toList()) {
      Zone.flattened(List.of(outer)).forEach(inner -> nested.add(List.of(outer.id(), inner.id())));
    }
    // ELK cannot route an arrow between a zone and a node inside it, so such arrows are routed
    // afterwards.
    arrows =
        diagram.arrows().stream()
            .filter(
                arrow ->
                    !nested.contains(List.of(arrow.from(), arrow.to()))
                        && !nested.contains(List.of(arrow.to(), arrow.from())))
            .toList();
    ranks = new NodeRanking(diagram.nodes(), arrows);
    isSmall = arrows.size() + Zone.flattened(diagram.nodes()).count() <= MAX_SIZE_FOR_SEARCH;
  }

  static LayoutBlock arrange(
      Diagram diagram, Diagram.FlowDirection wanted, LayoutConstraints constraints) {
    Diagram.FlowDirection way =
        wanted == Diagram.FlowDirection.AUTO ? Diagram.FlowDirection.DOWN : wanted;
    var usual = new AuthoredBoxSizer(constraints, AuthoredBoxSizer.DEFAULT_WIDTH, 1);
    var narrow = new AuthoredBoxSizer(constraints, NARROW_BOX_WIDTH, 1);
    List<GraphLayout> layouts =
        new ArrayList<>(
            List.of(
                new GraphLayout(diagram, way, usual, Narrowing.NONE),
                new GraphLayout(diagram, way, narrow, Narrowing.NONE)));
    if (wanted == Diagram.FlowDirection.AUTO) {
      layouts.add(new GraphLayout(diagram, Diagram.FlowDirection.RIGHT, usual, Narrowing.NONE));
    }
    if (diagram.nodes().stream().anyMatch(Zone.class::isInstance)) {
      layouts.add(new GraphLayout(diagram, way, narrow, Narrowing.STACK));
    }
    if (way.isSideways()) {
      layouts.add(new GraphLayout(diagram, way, usual, Narrowing.WRAP));
      layouts.add(new GraphLayout(diagram, way, narrow, Narrowing.WRAP));
    }
    List<LayoutBlock> blocks = new ArrayList<>();
    for (GraphLayout layout : layouts) {
      if (blocks.isEmpty()
          || (layout.isSmall
              && LayoutScore.SCREEN.best(blocks).width() > LayoutScore.SCREEN.widest())) {
        blocks.add(
            layout.arrangeSiblings(diagram.nodes(), layout.way, LayoutScore.SCREEN.widest()));
      }
    }
    return LayoutScore.SCREEN.best(blocks);
  }

  private LayoutBlock arrangeSiblings(
      List<DiagramNode> nodes, Diagram.FlowDirection flow, double widest) {
    List<NestedElkLayout.Part> parts = parts(nodes, widest);
    Set<String> ids = ids(parts).collect(Collectors.toSet());
    List<Arrow> own =
        narrowing != Narrowing.NONE
            ? arrowsBetween(nodes)
            : arrows.stream().filter(arrow -> ids.contains(arrow.from())).toList();
    List<NestedElkLayout.Part> connected =
        parts.stream().filter(part -> isConnected(part, own)).toList();
    LayoutBlock graph =
        connected.isEmpty() ? LayoutBlock.EMPTY : layered(connected, own, flow, widest);
    List<LayoutBlock> unconnected =
        parts.stream()
            .filter(part -> !isConnected(part, own))
            .map(NestedElkLayout.Part::block)
            .toList();
    LayoutBlock rows =
        packInRows(
            unconnected,
            Math.min(widest, graph.width()),
            flow == way ? widest : Math.max(graph.width(), 2 * NARROW_BOX_WIDTH + GAP));
    return rows.height() <= graph.height()
            && graph.width() + rows.width() < Math.min(widest, graph.height())
        ? graph.beside(rows, 40)
        : graph.above(rows, 32);
  }

  /**
   * Packs blocks into rows. The result is about twice as wide as it is high, but rows may always
   * fill {@code least}, the width of the graph above them.
   */
  private static LayoutBlock packInRows(List<LayoutBlock> blocks, double least, double widest) {
    double area =
        blocks.stream().mapToDouble(block -> (block.width() + GAP) * (block.height() + GAP)).sum();
    double width =
        Math.min(
            widest, Math.max(Math.max(least, MIN_ROW_WIDTH), Math.sqrt(ROWS_ASPECT_RATIO * area)));
    LayoutBlock rows = LayoutBlock.EMPTY;
    LayoutBlock row = LayoutBlock.EMPTY;
    for (LayoutBlock block : blocks) {
      if (!row.isEmpty() && row.width() + GAP + block.width() > width) {
        rows = rows.above(row, GAP);
        row = LayoutBlock.EMPTY;
      }
      row = row.beside(block, GAP);
    }
    return rows.above(row, GAP);
  }

  private List<NestedElkLayout.Part> parts(List<DiagramNode> nodes, double widest) {
    Iterator<PlacedNode> boxes =
        sizes
            .sizeSiblings(
                nodes.stream().filter(Box.class::isInstance).map(Box.class::cast).toList())
            .iterator();
    List<NestedElkLayout.Part> parts = new ArrayList<>();
    for (DiagramNode node : nodes) {
      parts.add(
          node instanceof Zone zone
              ? part(zone, widest - 2 * GAP)
              : new NestedElkLayout.Part(node, LayoutBlock.of(boxes.next()), List.of()));
    }
    return parts;
  }

  private NestedElkLayout.Part part(Zone zone, double widest) {
    Set<String> inside =
        Zone.flattened(zone.nodes()).map(DiagramNode::id).collect(Collectors.toSet());
    boolean stacks = narrowing != Narrowing.NONE;
    if (stacks
        || arrows.stream()
            .allMatch(arrow -> inside.contains(arrow.from()) == inside.contains(arrow.to()))) {
      boolean isColumn = stacks && zone.nodes().stream().noneMatch(Zone.class::isInstance);
      // Arrows that are routed afterwards need room to pass.
      double margin = stacks ? 1.5 * GAP : GAP;
      LayoutBlock contents =
          arrangeSiblings(
              zone.nodes(),
              isColumn ? Diagram.FlowDirection.DOWN : way,
              isColumn ? widest / 3 : widest);
      double width = Math.max(contents.width(), ZoneSizer.headingWidth(zone)) + 2 * margin;
      double top = ZoneSizer.authoredHeading(zone, width - 2 * GAP, 1).bottom() + margin;
      contents = contents.moved(new Point(Math.floor((width - contents.width()) / 2), top));
      var bounds =
          new Rect(0, 0, width, top + contents.height() + (contents.isEmpty() ? 0 : margin));
      return new NestedElkLayout.Part(
          zone,
          new LayoutBlock(
              List.of(ZoneSizer.authored(zone, bounds, contents.placedNodes(), 1)),
              contents.routes(),
              width,
              bounds.height()),
          List.of());
    }
    List<NestedElkLayout.Part> all = parts(zone.nodes(), widest);
    List<NestedElkLayout.Part> unconnected =
        all.stream().filter(part -> !isConnected(part, arrows)).toList();
    List<NestedElkLayout.Part> inner =
        new ArrayList<>(all.stream().filter(part -> isConnected(part, arrows)).toList());
    if (!unconnected.isEmpty()) {
      inner.add(
          new NestedElkLayout.Part(
              unconnected.get(0).node(),
              packInRows(
                  unconnected.stream().map(NestedElkLayout.Part::block).toList(),
                  0,
                  way.isSideways() ? 200 : 480),
              List.of()));
    }
    double widestPart = inner.stream().mapToDouble(part -> part.block().width()).max().orElse(0);
    return new NestedElkLayout.Part(
        zone, new LayoutBlock(List.of(), List.of(), widestPart, 0), inner);
  }

  /**
   * Returns the arrows between the given siblings. An arrow that ends inside a zone is replaced by
   * an invisible one that ends at the zone itself.
   */
  private List<Arrow> arrowsBetween(List<DiagramNode> siblings) {
    Map<String, String> outermost = new HashMap<>();
    siblings.forEach(
        sibling ->
            Zone.flattened(List.of(sibling))
                .forEach(inner -> outermost.put(inner.id(), sibling.id())));
    List<Arrow> lifted = new ArrayList<>();
    for (Arrow arrow : arrows) {
      String from = outermost.get(arrow.from());
      String to = outermost.get(arrow.to());
      if (arrow.from().equals(from) && arrow.to().equals(to)) {
        lifted.add(arrow);
      } else if (from != null && to != null && !from.equals(to)) {
        lifted.add(new Arrow(from, to, Arrow.Kind.UNSEEN, arrow.label(), 0));
      }
    }
    return lifted;
  }

  private static boolean isConnected(NestedElkLayout.Part part, List<Arrow> arrows) {
    String id = part.node().id();
    return !part.parts().isEmpty()
        || arrows.stream().anyMatch(arrow -> arrow.from().equals(id) || arrow.to().equals(id));
  }

  private LayoutBlock layered(
      List<NestedElkLayout.Part> parts,
      List<Arrow> own,
      Diagram.FlowDirection flow,
      double widest) {
    var score =
        new LayoutScore(
            LayoutScore.SCREEN.width(),
            LayoutScore.SCREEN.height(),
            widest,
            DiagramStyle.Direction.RIGHT);
    List<LayoutBlock> candidates = new ArrayList<>();
    Consumer<NestedElkLayout.Attempt> run =
        attempt ->
            candidates.add(
                ArrowStraightener.straighten(NestedElkLayout.arrange(parts, own, ranks, attempt)));
    boolean sideways = flow.isSideways();
    run.accept(
        new NestedElkLayout.Attempt(flow, new ElkConfiguration(sideways, 0, true), false, false));
    if (!isSmall) {
      return candidates.get(0);
    }
    for (int seed = 1;
        seed <= LAST_SEED
            && (seed == 1 || LayoutScore.crossings(score.best(candidates).routes()) > 0);
        seed += 2) {
      run.accept(
          new NestedElkLayout.Attempt(
              flow, new ElkConfiguration(sideways, 0, false, seed), false, false));
    }
    List<NestedElkLayout.Attempt> narrower =
        new ArrayList<>(
            List.of(
                new NestedElkLayout.Attempt(
                    flow, new ElkConfiguration(sideways, 0, false), true, false)));
    if (sideways && narrowing == Narrowing.WRAP) {
      var elk = new ElkConfiguration(true, 0, false);
      narrower.add(new NestedElkLayout.Attempt(flow, elk, false, true));
      narrower.add(new NestedElkLayout.Attempt(flow, elk, true, true));
    } else if (!sideways) {
      for (int mostPerLayer : LAYER_LIMITS) {
        var elk = new ElkConfiguration(false, mostPerLayer, false);
        narrower.add(new NestedElkLayout.Attempt(flow, elk, true, false));
      }
    }
    for (NestedElkLayout.Attempt attempt : narrower) {
      if (score.best(candidates).width() > widest) {
        run.accept(attempt);
      }
    }
    return score.best(candidates);
  }

  private static Stream<String> ids(List<NestedElkLayout.Part> parts) {
    return parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part.node().id()), ids(part.parts())));
  }
}
