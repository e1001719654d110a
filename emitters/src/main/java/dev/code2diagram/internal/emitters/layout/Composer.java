package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.ArrayList;
import java.util.List;

/** Lays a diagram out from the inside: boxes, then the zones around them, then the page. */
public final class Composer {
  private static final double ZONE_PADDING = 16;
  private static final double ROOMY_PADDING = 24;
  private static final double CARD_GAP = 10;
  private static final double GAP = 32;
  private static final int MOST_CARDS = 4;

  private Composer() {}

  public static Scene compose(Diagram diagram) {
    boolean hasCards =
        diagram.nodes().stream()
            .anyMatch(
                node ->
                    node instanceof Zone zone
                        && isCardHolder(zone, diagram)
                        && zone.boxes().size() > 1);
    // Square zones suit a wide graph, flat ones a long chain.
    List<Block> candidates =
        (hasCards ? List.of(2, MOST_CARDS) : List.of(2))
            .stream()
                .map(columns -> level(diagram.nodes(), diagram, columns, Quality.SCREEN, GAP))
                .toList();
    return Page.around(Quality.SCREEN.best(candidates), diagram);
  }

  /** Nodes that lie side by side, with the bands along their bottom. */
  private static Block level(
      List<? extends Node> nodes, Diagram diagram, int columns, Quality quality, double gap) {
    List<Figure> figures =
        new ArrayList<>(
            BoxShapes.alike(
                nodes.stream()
                    .filter(node -> node instanceof Box && !node.band())
                    .map(Box.class::cast)
                    .toList()));
    // A zone is at least as wide as the row of its neighbours on either side, so that their arrows
    // are straight.
    double perNeighbour = figures.isEmpty() ? 0 : figures.get(0).bounds().width() + GAP;
    for (Node node : nodes) {
      if (node instanceof Zone zone && !zone.band()) {
        figures.add(
            zone(
                zone,
                diagram,
                columns,
                Math.min(quality.width(), perNeighbour * busiestSide(zone, diagram) - GAP)));
      }
    }
    Block block = Arranger.arrange(figures, diagram.arrows(), quality, gap);
    for (Node node : nodes) {
      if (node.band()) {
        Figure band =
            node instanceof Zone zone
                ? zone(zone, diagram, MOST_CARDS, block.width())
                : BoxShapes.shape(
                    (Box) node, Math.max(block.width(), BoxShapes.wantedWidth((Box) node)), 0);
        block =
            block.above(
                Block.of(band),
                block.figures().stream().anyMatch(figure -> figure.node().band()) ? CARD_GAP : GAP);
      }
    }
    return block;
  }

  private static long busiestSide(Zone zone, Diagram diagram) {
    List<Arrow> downwards =
        diagram.arrows().stream().filter(arrow -> !arrow.kind().pointsUp).toList();
    return Math.max(
        downwards.stream().filter(arrow -> arrow.from().equals(zone.id())).count(),
        downwards.stream().filter(arrow -> arrow.to().equals(zone.id())).count());
  }

  private static Figure zone(Zone zone, Diagram diagram, int columns, double leastWidth) {
    boolean cards = isCardHolder(zone, diagram);
    Block inside =
        cards ? cards(zone, columns) : level(zone.boxes(), diagram, columns, Quality.IN_ZONE, 20);
    double padding = cards ? ZONE_PADDING : ROOMY_PADDING;
    double heading =
        Math.min(
            420,
            Math.max(
                TextMetrics.width(zone.title(), Font.ZONE),
                TextMetrics.width(zone.subtitle(), Font.SMALL)));
    double width = Math.max(leastWidth, Math.max(inside.width(), heading) + 2 * padding);
    TextColumn column =
        new TextColumn(padding, 12, width - 2 * padding)
            .add(zone.title(), Font.ZONE, Text.Tone.ACCENT, false, 2)
            .add(zone.subtitle(), Font.SMALL, Text.Tone.MUTED, false, 2)
            .gap(cards ? 10 : 16);
    Block placed =
        inside.moved(new Point(Math.floor((width - inside.width()) / 2), column.bottom()));
    return new Figure(
        zone,
        new Rect(0, 0, width, column.bottom() + inside.height() + padding),
        column.texts(),
        List.of(),
        placed.figures(),
        placed.routes());
  }

  private static Block cards(Zone zone, int columns) {
    return Block.grid(BoxShapes.alike(zone.boxes()), columns, CARD_GAP);
  }

  /** A zone with a few boxes and no arrows among them. */
  private static boolean isCardHolder(Zone zone, Diagram diagram) {
    return zone.boxes().size() <= MOST_CARDS
        && zone.boxes().stream()
            .noneMatch(
                box ->
                    box.band()
                        || diagram.arrows().stream()
                            .anyMatch(arrow -> arrow.from().equals(box.id())));
  }
}
