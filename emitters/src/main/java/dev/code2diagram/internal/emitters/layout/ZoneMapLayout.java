package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Lays out a diagram that consists of zones with a few cards each, such as the overview. Grey boxes
 * for outside systems may stand between the zones.
 */
final class ZoneMapLayout {
  private static final int SQUARE_COLUMNS = 2;
  private static final double GAP = 32;

  // A left-to-right layout tries these widths for zones of one column, widest first.
  private static final double WIDE_COLUMN = 222;
  private static final double MEDIUM_COLUMN = 190;
  private static final double NARROW_COLUMN = 164;

  private ZoneMapLayout() {}

  static boolean suits(Diagram diagram) {
    Set<String> ids = diagram.nodes().stream().map(DiagramNode::id).collect(Collectors.toSet());
    boolean hasSeveralZones =
        diagram.nodes().stream()
                .filter(node -> node instanceof Zone && node.accent() != null)
                .count()
            > 1;
    return diagram.nodes().stream()
            .filter(node -> !(hasSeveralZones && isGreyBox(node)))
            .allMatch(
                node ->
                    node instanceof Zone zone
                        && (zone.band() || zone.boxes().size() <= ZoneSizer.MOST_CARDS)
                        && zone.boxes().stream().noneMatch(Box::band))
        && diagram.arrows().stream().allMatch(arrow -> ids.contains(arrow.from()));
  }

  private static boolean isGreyBox(DiagramNode node) {
    return node instanceof Box && node.accent() == null && !node.band();
  }

  private static List<PlacedNode> withBoxes(List<PlacedNode> zones, Diagram diagram) {
    List<Box> boxes =
        diagram.nodes().stream().filter(Box.class::isInstance).map(Box.class::cast).toList();
    return Stream.concat(zones.stream(), BoxSizer.sizeSiblings(boxes).stream()).toList();
  }

  static LayoutBlock arrange(Diagram diagram, LayoutScore score) {
    List<Zone> zones =
        diagram.nodes().stream()
            .filter(node -> node instanceof Zone && !node.band())
            .map(Zone.class::cast)
            .toList();
    LayoutBlock block =
        (score.direction() == DiagramStyle.Direction.RIGHT
                ? sideways(zones, diagram, score)
                : Optional.<LayoutBlock>empty())
            .orElseGet(() -> downwards(zones, diagram));
    for (DiagramNode node : diagram.nodes()) {
      if (node.band() && node instanceof Zone zone) {
        int columns =
            zone.boxes().size() > ZoneSizer.MOST_CARDS
                ? (zone.boxes().size() + 1) / 2
                : ZoneSizer.MOST_CARDS;
        block =
            block.above(
                LayoutBlock.of(
                    ZoneSizer.ofCards(
                        zone,
                        columns,
                        Math.max(block.width(), ZoneSizer.widthFor(zone, columns)),
                        0)),
                GAP);
      }
    }
    return block;
  }

  /**
   * Returns a left-to-right layout with zones of two columns or one, or empty if even the narrowest
   * zones make it too wide to read.
   */
  private static Optional<LayoutBlock> sideways(
      List<Zone> zones, Diagram diagram, LayoutScore score) {
    double square =
        zones.stream()
            .mapToDouble(zone -> ZoneSizer.widthFor(zone, SQUARE_COLUMNS))
            .max()
            .orElse(0);
    List<LayoutBlock> turned =
        DoubleStream.of(square, WIDE_COLUMN, MEDIUM_COLUMN, NARROW_COLUMN)
            .mapToObj(width -> sized(zones, width == square ? SQUARE_COLUMNS : 1, width))
            .map(
                placedNodes ->
                    SiblingArranger.arrange(
                        withBoxes(placedNodes, diagram), diagram.arrows(), score, GAP))
            .filter(
                block ->
                    block.routes().stream()
                        .allMatch(route -> route.segments().get(0).height() == 0))
            .limit(2)
            .toList();
    return turned.isEmpty()
        ? Optional.empty()
        : Optional.of(ArrowLabelPlacer.place(score.best(turned)));
  }

  private static LayoutBlock downwards(List<Zone> zones, Diagram diagram) {
    // Square zones suit a crowded row, while a zone that is alone in its row looks better flat.
    LayoutBlock squares = arrange(zones, Set.of(), diagram);
    Set<String> alone =
        squares.placedNodes().stream()
            .filter(
                placedNode ->
                    placedNode.node() instanceof Zone && isAloneInItsRow(placedNode, squares))
            .map(placedNode -> placedNode.node().id())
            .collect(Collectors.toSet());
    Set<String> wide =
        squares.placedNodes().stream()
            .filter(
                placedNode ->
                    alone.contains(placedNode.node().id()) && fitsCardsInOneRow(placedNode))
            .map(placedNode -> placedNode.node().id())
            .collect(Collectors.toSet());
    return LayoutScore.SCREEN.best(
        Stream.of(wide, diagram.arrows().isEmpty() ? wide : alone)
            .distinct()
            .map(flat -> flat.isEmpty() ? squares : arrange(zones, flat, diagram))
            .toList());
  }

  private static LayoutBlock arrange(List<Zone> zones, Set<String> flat, Diagram diagram) {
    ToIntFunction<DiagramNode> columns =
        zone -> flat.contains(zone.id()) ? ZoneSizer.MOST_CARDS : SQUARE_COLUMNS;
    List<Zone> squares = zones.stream().filter(zone -> !flat.contains(zone.id())).toList();
    double width =
        squares.stream()
            .mapToDouble(zone -> ZoneSizer.widthFor(zone, SQUARE_COLUMNS))
            .max()
            .orElse(0);
    double height =
        squares.stream()
            .mapToDouble(
                zone -> ZoneSizer.ofCards(zone, SQUARE_COLUMNS, width, 0).bounds().height())
            .max()
            .orElse(0);
    List<PlacedNode> placedNodes = new ArrayList<>();
    for (Zone zone : zones) {
      if (flat.contains(zone.id())) {
        double flatWidth = ZoneSizer.widthFor(zone, ZoneSizer.MOST_CARDS);
        placedNodes.add(ZoneSizer.ofCards(zone, ZoneSizer.MOST_CARDS, flatWidth, 0));
      } else {
        // A single row of cards keeps its own height; the shared height would double it.
        double leastHeight = zone.boxes().size() > SQUARE_COLUMNS ? height : 0;
        placedNodes.add(ZoneSizer.ofCards(zone, SQUARE_COLUMNS, width, leastHeight));
      }
    }
    LayoutBlock block =
        SiblingArranger.arrange(
            withBoxes(placedNodes, diagram), diagram.arrows(), LayoutScore.SCREEN, GAP);
    return ArrowLabelPlacer.place(
        ArrowStraightener.straighten(
            ZoneStretcher.stretch(
                block,
                (placedNode, wider) ->
                    ZoneSizer.ofCards(
                        (Zone) placedNode.node(),
                        columns.applyAsInt(placedNode.node()),
                        wider,
                        placedNode.bounds().height()))));
  }

  private static boolean isAloneInItsRow(PlacedNode placedNode, LayoutBlock block) {
    var row = new Rect(0, placedNode.bounds().y(), block.width(), placedNode.bounds().height());
    return block.placedNodes().stream().filter(other -> row.overlaps(other.bounds())).count() == 1;
  }

  private static boolean fitsCardsInOneRow(PlacedNode zone) {
    return zone.bounds().width() >= ZoneSizer.widthFor((Zone) zone.node(), ZoneSizer.MOST_CARDS);
  }

  private static List<PlacedNode> sized(List<Zone> zones, int columns, double width) {
    List<PlacedNode> sized = new ArrayList<>();
    for (Zone zone : zones) {
      double ownWidth = zone.boxes().isEmpty() ? Math.min(width, NARROW_COLUMN) : width;
      sized.add(ZoneSizer.ofCards(zone, columns, ownWidth, 0));
    }
    return sized;
  }
}
