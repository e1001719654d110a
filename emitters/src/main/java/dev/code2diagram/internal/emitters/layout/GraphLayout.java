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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a graph that someone wrote. A zone that no arrow enters is laid out on its own, and what
 * has no arrows goes in rows.
 */
final class GraphLayout {
  private static final double GAP = 24;
  private static final int MOST_FOR_TRIALS = 120;
  private static final double NARROW = 128;

  private final Diagram.Way way;
  private final NodeRanking ranks;
  private final AuthoredBoxSizer sizes;
  private final List<Arrow> arrows;
  private final boolean isSmall;

  private final Remedy remedy;

  /** What is done about a graph that is too wide. */
  private enum Remedy {
    NONE,
    /** Each zone is a column of its own, and the arrows across its border are routed afterwards. */
    STACK,
    /** As that, and the flow goes on in further rows. */
    WRAP
  }

  private GraphLayout(Diagram diagram, Diagram.Way way, AuthoredBoxSizer sizes, Remedy remedy) {
    this.remedy = remedy;

    this.way = way;
    this.sizes = sizes;
    Set<List<String>> nested = new HashSet<>();
    Zone.flattened(diagram.nodes())
        .forEach(
            outer ->
                Zone.flattened(List.of(outer))
                    .filter(inner -> outer instanceof Zone)
                    .forEach(inner -> nested.add(List.of(outer.id(), inner.id()))));
    // ELK has no way between a zone and what it holds; those are routed afterwards.
    arrows =
        diagram.arrows().stream()
            .filter(
                arrow ->
                    !nested.contains(List.of(arrow.from(), arrow.to()))
                        && !nested.contains(List.of(arrow.to(), arrow.from())))
            .toList();
    ranks = new NodeRanking(diagram.nodes(), arrows);
    isSmall = arrows.size() + Zone.flattened(diagram.nodes()).count() <= MOST_FOR_TRIALS;
  }

  static LayoutBlock arrange(Diagram diagram, Diagram.Way wanted, LayoutConstraints placement) {
    Diagram.Way way = wanted == Diagram.Way.AUTO ? Diagram.Way.DOWN : wanted;
    var usual = new AuthoredBoxSizer(placement, AuthoredBoxSizer.USUAL_WIDTH, 1);
    var narrow = new AuthoredBoxSizer(placement, NARROW, 1);
    List<GraphLayout> layouts =
        new ArrayList<>(
            List.of(
                new GraphLayout(diagram, way, usual, Remedy.NONE),
                new GraphLayout(diagram, way, narrow, Remedy.NONE)));
    if (wanted == Diagram.Way.AUTO) {
      layouts.add(new GraphLayout(diagram, Diagram.Way.RIGHT, usual, Remedy.NONE));
    }
    if (diagram.nodes().stream().anyMatch(Zone.class::isInstance)) {
      layouts.add(new GraphLayout(diagram, way, narrow, Remedy.STACK));
    }
    if (way.isSideways()) {
      layouts.add(new GraphLayout(diagram, way, usual, Remedy.WRAP));
      layouts.add(new GraphLayout(diagram, way, narrow, Remedy.WRAP));
    }
    List<LayoutBlock> blocks = new ArrayList<>();
    for (GraphLayout layout : layouts) {
      if (blocks.isEmpty()
          || (layout.isSmall
              && LayoutScore.SCREEN.best(blocks).width() > LayoutScore.SCREEN.widest())) {
        blocks.add(layout.level(diagram.nodes(), layout.way, LayoutScore.SCREEN.widest()));
      }
    }
    return LayoutScore.SCREEN.best(blocks);
  }

  private LayoutBlock level(List<DiagramNode> nodes, Diagram.Way flow, double widest) {
    List<NestedElkLayout.Part> parts = parts(nodes, widest);
    Set<String> ids = ids(parts).collect(Collectors.toSet());
    List<Arrow> own =
        remedy != Remedy.NONE
            ? lifted(nodes)
            : arrows.stream().filter(arrow -> ids.contains(arrow.from())).toList();
    List<NestedElkLayout.Part> joined = parts.stream().filter(part -> isJoined(part, own)).toList();
    LayoutBlock graph = joined.isEmpty() ? LayoutBlock.EMPTY : layered(joined, own, flow, widest);
    List<LayoutBlock> loose =
        parts.stream()
            .filter(part -> !isJoined(part, own))
            .map(NestedElkLayout.Part::block)
            .toList();
    LayoutBlock shelf =
        shelf(
            loose,
            Math.min(widest, graph.width()),
            flow == way ? widest : Math.max(graph.width(), 2 * NARROW + GAP));
    return shelf.height() <= graph.height()
            && graph.width() + shelf.width() < Math.min(widest, graph.height())
        ? graph.beside(shelf, 40)
        : graph.above(shelf, 32);
  }

  /** Rows that make a block about twice as wide as high, or as wide as what lies above. */
  private static LayoutBlock shelf(List<LayoutBlock> blocks, double least, double widest) {
    double area =
        blocks.stream().mapToDouble(block -> (block.width() + GAP) * (block.height() + GAP)).sum();
    double width = Math.min(widest, Math.max(Math.max(least, 480), Math.sqrt(2.6 * area)));
    LayoutBlock shelf = LayoutBlock.EMPTY;
    LayoutBlock row = LayoutBlock.EMPTY;
    for (LayoutBlock block : blocks) {
      if (!row.isEmpty() && row.width() + GAP + block.width() > width) {
        shelf = shelf.above(row, GAP);
        row = LayoutBlock.EMPTY;
      }
      row = row.beside(block, GAP);
    }
    return shelf.above(row, GAP);
  }

  private List<NestedElkLayout.Part> parts(List<DiagramNode> nodes, double widest) {
    Iterator<PlacedNode> boxes =
        sizes
            .alike(nodes.stream().filter(Box.class::isInstance).map(Box.class::cast).toList())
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
    boolean stacks = remedy != Remedy.NONE;
    if (stacks
        || arrows.stream()
            .allMatch(arrow -> inside.contains(arrow.from()) == inside.contains(arrow.to()))) {
      boolean isColumn = stacks && zone.nodes().stream().noneMatch(Zone.class::isInstance);
      // Arrows that are routed afterwards need room to pass.
      double margin = stacks ? 1.5 * GAP : GAP;
      LayoutBlock contents =
          level(zone.nodes(), isColumn ? Diagram.Way.DOWN : way, isColumn ? widest / 3 : widest);
      double width = Math.max(contents.width(), ZoneSizer.headingWidth(zone)) + 2 * margin;
      double top = ZoneSizer.wholeHeading(zone, width - 2 * GAP, 1).bottom() + margin;
      contents = contents.moved(new Point(Math.floor((width - contents.width()) / 2), top));
      var bounds =
          new Rect(0, 0, width, top + contents.height() + (contents.isEmpty() ? 0 : margin));
      return new NestedElkLayout.Part(
          zone,
          new LayoutBlock(
              List.of(ZoneSizer.whole(zone, bounds, contents.figures(), 1)),
              contents.routes(),
              width,
              bounds.height()),
          List.of());
    }
    List<NestedElkLayout.Part> all = parts(zone.nodes(), widest);
    List<NestedElkLayout.Part> loose =
        all.stream().filter(part -> !isJoined(part, arrows)).toList();
    List<NestedElkLayout.Part> inner =
        new ArrayList<>(all.stream().filter(part -> isJoined(part, arrows)).toList());
    if (!loose.isEmpty()) {
      inner.add(
          new NestedElkLayout.Part(
              loose.get(0).node(),
              shelf(
                  loose.stream().map(NestedElkLayout.Part::block).toList(),
                  0,
                  way.isSideways() ? 200 : 480),
              List.of()));
    }
    double widestPart = inner.stream().mapToDouble(part -> part.block().width()).max().orElse(0);
    return new NestedElkLayout.Part(
        zone, new LayoutBlock(List.of(), List.of(), widestPart, 0), inner);
  }

  /**
   * The arrows between these siblings. One that ends inside a zone has an unseen stand-in that ends
   * at the zone.
   */
  private List<Arrow> lifted(List<DiagramNode> siblings) {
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

  private static boolean isJoined(NestedElkLayout.Part part, List<Arrow> arrows) {
    String id = part.node().id();
    return !part.parts().isEmpty()
        || arrows.stream().anyMatch(arrow -> arrow.from().equals(id) || arrow.to().equals(id));
  }

  private LayoutBlock layered(
      List<NestedElkLayout.Part> parts, List<Arrow> own, Diagram.Way flow, double widest) {
    var quality =
        new LayoutScore(
            LayoutScore.SCREEN.width(),
            LayoutScore.SCREEN.height(),
            widest,
            DiagramStyle.Direction.RIGHT);
    List<LayoutBlock> candidates = new ArrayList<>();
    Consumer<NestedElkLayout.Trial> run =
        trial ->
            candidates.add(
                ArrowStraightener.straighten(NestedElkLayout.arrange(parts, own, ranks, trial)));
    boolean sideways = flow.isSideways();
    run.accept(
        new NestedElkLayout.Trial(flow, new ElkConfiguration(sideways, 0, true), false, false));
    if (!isSmall) {
      return candidates.get(0);
    }
    for (int seed = 1;
        seed <= 5 && (seed == 1 || LayoutScore.crossings(quality.best(candidates).routes()) > 0);
        seed += 2) {
      run.accept(
          new NestedElkLayout.Trial(
              flow, new ElkConfiguration(sideways, 0, false, seed), false, false));
    }
    List<NestedElkLayout.Trial> narrower =
        new ArrayList<>(
            List.of(
                new NestedElkLayout.Trial(
                    flow, new ElkConfiguration(sideways, 0, false), true, false)));
    if (sideways && remedy == Remedy.WRAP) {
      Stream.of(false, true)
          .forEach(
              tight ->
                  narrower.add(
                      new NestedElkLayout.Trial(
                          flow, new ElkConfiguration(true, 0, false), tight, true)));
    } else if (!sideways) {
      IntStream.of(8, 6, 4, 3, 2)
          .forEach(
              most ->
                  narrower.add(
                      new NestedElkLayout.Trial(
                          flow, new ElkConfiguration(false, most, false), true, false)));
    }
    for (NestedElkLayout.Trial trial : narrower) {
      if (quality.best(candidates).width() > widest) {
        run.accept(trial);
      }
    }
    return quality.best(candidates);
  }

  private static Stream<String> ids(List<NestedElkLayout.Part> parts) {
    return parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part.node().id()), ids(part.parts())));
  }
}
