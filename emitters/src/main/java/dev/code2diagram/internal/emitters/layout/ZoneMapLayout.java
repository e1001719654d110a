package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lays out a diagram that is all zones of a few cards, as the overview is. */
final class ZoneMapLayout {
  private static final int SQUARE = 2;
  private static final double GAP = 32;

  private ZoneMapLayout() {}

  static boolean suits(Diagram diagram) {
    Set<String> ids = diagram.nodes().stream().map(DiagramNode::id).collect(Collectors.toSet());
    return diagram.nodes().stream()
            .allMatch(
                node ->
                    node instanceof Zone zone
                        && (zone.band() || zone.boxes().size() <= ZoneSizer.MOST_CARDS)
                        && zone.boxes().stream().noneMatch(Box::band))
        && diagram.arrows().stream().allMatch(arrow -> ids.contains(arrow.from()));
  }

  static LayoutBlock arrange(Diagram diagram, LayoutScore quality) {
    List<Zone> zones =
        diagram.nodes().stream().filter(node -> !node.band()).map(Zone.class::cast).toList();
    LayoutBlock block =
        (quality.direction() == DiagramStyle.Direction.RIGHT
                ? sideways(zones, diagram, quality)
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

  /** Zones of two columns or of one; empty when even the narrowest are too wide to read. */
  private static Optional<LayoutBlock> sideways(
      List<Zone> zones, Diagram diagram, LayoutScore quality) {
    double square =
        zones.stream().mapToDouble(zone -> ZoneSizer.widthFor(zone, SQUARE)).max().orElse(0);
    List<LayoutBlock> turned =
        DoubleStream.of(square, 222, 190, 164)
            .mapToObj(
                width ->
                    zones.stream()
                        .map(
                            zone ->
                                ZoneSizer.ofCards(
                                    zone,
                                    width == square ? SQUARE : 1,
                                    zone.boxes().isEmpty() ? Math.min(width, 164) : width,
                                    0))
                        .toList())
            .map(figures -> SiblingArranger.arrange(figures, diagram.arrows(), quality, GAP))
            .filter(
                block ->
                    block.routes().stream()
                        .allMatch(route -> route.segments().get(0).height() == 0))
            .limit(2)
            .toList();
    return turned.isEmpty()
        ? Optional.empty()
        : Optional.of(ArrowLabelPlacer.place(quality.best(turned)));
  }

  private static LayoutBlock downwards(List<Zone> zones, Diagram diagram) {
    // Square zones suit a crowded row, and a flat one a row of its own.
    LayoutBlock squares = arrange(zones, Set.of(), diagram);
    Set<String> alone =
        squares.figures().stream()
            .filter(figure -> isAloneInItsRow(figure, squares))
            .map(figure -> figure.node().id())
            .collect(Collectors.toSet());
    Set<String> wide =
        squares.figures().stream()
            .filter(
                figure ->
                    alone.contains(figure.node().id())
                        && figure.bounds().width()
                            >= ZoneSizer.widthFor((Zone) figure.node(), ZoneSizer.MOST_CARDS))
            .map(figure -> figure.node().id())
            .collect(Collectors.toSet());
    return LayoutScore.SCREEN.best(
        Stream.of(wide, diagram.arrows().isEmpty() ? wide : alone)
            .distinct()
            .map(flat -> flat.isEmpty() ? squares : arrange(zones, flat, diagram))
            .toList());
  }

  private static LayoutBlock arrange(List<Zone> zones, Set<String> flat, Diagram diagram) {
    ToIntFunction<DiagramNode> columns =
        zone -> flat.contains(zone.id()) ? ZoneSizer.MOST_CARDS : SQUARE;
    List<Zone> squares = zones.stream().filter(zone -> !flat.contains(zone.id())).toList();
    double width =
        squares.stream().mapToDouble(zone -> ZoneSizer.widthFor(zone, SQUARE)).max().orElse(0);
    double height =
        squares.stream()
            .mapToDouble(zone -> ZoneSizer.ofCards(zone, SQUARE, width, 0).bounds().height())
            .max()
            .orElse(0);
    List<PlacedNode> figures =
        zones.stream()
            .map(
                zone ->
                    flat.contains(zone.id())
                        ? ZoneSizer.ofCards(
                            zone,
                            ZoneSizer.MOST_CARDS,
                            ZoneSizer.widthFor(zone, ZoneSizer.MOST_CARDS),
                            0)
                        // Two cards side by side would be stretched to twice their height.
                        : ZoneSizer.ofCards(
                            zone, SQUARE, width, zone.boxes().size() > SQUARE ? height : 0))
            .toList();
    LayoutBlock block = SiblingArranger.arrange(figures, diagram.arrows(), LayoutScore.SCREEN, GAP);
    return ArrowLabelPlacer.place(
        ArrowStraightener.straighten(
            ZoneStretcher.justify(
                block,
                (figure, wider) ->
                    ZoneSizer.ofCards(
                        (Zone) figure.node(),
                        columns.applyAsInt(figure.node()),
                        wider,
                        figure.bounds().height()))));
  }

  private static boolean isAloneInItsRow(PlacedNode figure, LayoutBlock block) {
    var row = new Rect(0, figure.bounds().y(), block.width(), figure.bounds().height());
    return block.figures().stream().filter(other -> row.overlaps(other.bounds())).count() == 1;
  }
}
