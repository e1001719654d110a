package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Look;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lays out a diagram that is all zones of a few cards, as the overview is. */
final class ZoneMap {
  private static final int SQUARE = 2;
  private static final double GAP = 32;

  private ZoneMap() {}

  static boolean suits(Diagram diagram) {
    Set<String> ids = diagram.nodes().stream().map(Node::id).collect(Collectors.toSet());
    return diagram.nodes().stream()
            .allMatch(
                node ->
                    node instanceof Zone zone
                        && (zone.band() || zone.boxes().size() <= ZoneShapes.MOST_CARDS)
                        && zone.boxes().stream().noneMatch(Box::band))
        && diagram.arrows().stream().allMatch(arrow -> ids.contains(arrow.from()));
  }

  static Block arrange(Diagram diagram, Quality quality) {
    List<Zone> zones =
        diagram.nodes().stream().filter(node -> !node.band()).map(Zone.class::cast).toList();
    Block block =
        (quality.direction() == Look.Direction.RIGHT
                ? sideways(zones, diagram, quality)
                : Optional.<Block>empty())
            .orElseGet(() -> downwards(zones, diagram));
    for (Node node : diagram.nodes()) {
      if (node.band() && node instanceof Zone zone) {
        int columns =
            zone.boxes().size() > ZoneShapes.MOST_CARDS
                ? (zone.boxes().size() + 1) / 2
                : ZoneShapes.MOST_CARDS;
        block =
            block.above(
                Block.of(
                    ZoneShapes.ofCards(
                        zone,
                        columns,
                        Math.max(block.width(), ZoneShapes.widthFor(zone, columns)),
                        0)),
                GAP);
      }
    }
    return block;
  }

  /** Zones of two columns or of one; empty when even the narrowest are too wide to read. */
  private static Optional<Block> sideways(List<Zone> zones, Diagram diagram, Quality quality) {
    double square =
        zones.stream().mapToDouble(zone -> ZoneShapes.widthFor(zone, SQUARE)).max().orElse(0);
    List<Block> turned =
        DoubleStream.of(square, 222, 190, 164)
            .mapToObj(
                width ->
                    zones.stream()
                        .map(
                            zone ->
                                ZoneShapes.ofCards(
                                    zone,
                                    width == square ? SQUARE : 1,
                                    zone.boxes().isEmpty() ? Math.min(width, 164) : width,
                                    0))
                        .toList())
            .map(figures -> Arranger.arrange(figures, diagram.arrows(), quality, GAP))
            .filter(
                block ->
                    block.routes().stream()
                        .allMatch(route -> route.segments().get(0).height() == 0))
            .limit(2)
            .toList();
    return turned.isEmpty() ? Optional.empty() : Optional.of(Labels.place(quality.best(turned)));
  }

  private static Block downwards(List<Zone> zones, Diagram diagram) {
    // Square zones suit a crowded row, and a flat one a row of its own.
    Block squares = arrange(zones, Set.of(), diagram);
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
                            >= ZoneShapes.widthFor((Zone) figure.node(), ZoneShapes.MOST_CARDS))
            .map(figure -> figure.node().id())
            .collect(Collectors.toSet());
    return Quality.SCREEN.best(
        Stream.of(wide, diagram.arrows().isEmpty() ? wide : alone)
            .distinct()
            .map(flat -> flat.isEmpty() ? squares : arrange(zones, flat, diagram))
            .toList());
  }

  private static Block arrange(List<Zone> zones, Set<String> flat, Diagram diagram) {
    ToIntFunction<Node> columns = zone -> flat.contains(zone.id()) ? ZoneShapes.MOST_CARDS : SQUARE;
    List<Zone> squares = zones.stream().filter(zone -> !flat.contains(zone.id())).toList();
    double width =
        squares.stream().mapToDouble(zone -> ZoneShapes.widthFor(zone, SQUARE)).max().orElse(0);
    double height =
        squares.stream()
            .mapToDouble(zone -> ZoneShapes.ofCards(zone, SQUARE, width, 0).bounds().height())
            .max()
            .orElse(0);
    List<Figure> figures =
        zones.stream()
            .map(
                zone ->
                    flat.contains(zone.id())
                        ? ZoneShapes.ofCards(
                            zone,
                            ZoneShapes.MOST_CARDS,
                            ZoneShapes.widthFor(zone, ZoneShapes.MOST_CARDS),
                            0)
                        // Two cards side by side would be stretched to twice their height.
                        : ZoneShapes.ofCards(
                            zone, SQUARE, width, zone.boxes().size() > SQUARE ? height : 0))
            .toList();
    Block block = Arranger.arrange(figures, diagram.arrows(), Quality.SCREEN, GAP);
    return Labels.place(
        Straightener.straighten(
            Justifier.justify(
                block,
                (figure, wider) ->
                    ZoneShapes.ofCards(
                        (Zone) figure.node(),
                        columns.applyAsInt(figure.node()),
                        wider,
                        figure.bounds().height()))));
  }

  private static boolean isAloneInItsRow(Figure figure, Block block) {
    var row = new Rect(0, figure.bounds().y(), block.width(), figure.bounds().height());
    return block.figures().stream().filter(other -> row.overlaps(other.bounds())).count() == 1;
  }
}
