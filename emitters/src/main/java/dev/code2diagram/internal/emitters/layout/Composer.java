package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays a diagram out from the inside: boxes, then the zones around them, then the page. */
public final class Composer {
  private static final double GAP = 32;
  private static final double GAP_IN_ZONE = 20;
  private static final double BETWEEN_BANDS = 10;

  private Composer() {}

  public static Scene compose(Diagram diagram, Look.Direction wanted) {
    return Untangler.untangle(diagram, thinned -> place(thinned, wanted));
  }

  /** A diagram that someone wrote. */
  public static Scene compose(Diagram diagram, Placement placement) {
    var sizes = new WholeBoxes(placement, WholeBoxes.USUAL_WIDTH, 1);
    if (diagram.kind() == Diagram.Kind.SEQUENCE) {
      return SequenceLayout.compose(diagram, placement);
    } else if (placement.hasPlaces() || diagram.nodes().isEmpty()) {
      return PlacedLayout.compose(diagram, placement);
    }
    Block block =
        placement.columns() > 0
            ? CellLayout.grid(diagram.nodes(), diagram, sizes)
            : switch (diagram.kind()) {
              case SWIMLANE -> CellLayout.lanes(diagram, placement);
              case MIND_MAP -> MindMapLayout.arrange(diagram, (boxes, depth) -> sizes.alike(boxes));
              default -> GraphLayout.arrange(diagram, diagram.way(), placement);
            };
    Block wired = Wiring.finish(diagram, block, Map.of(), 1);
    return placement.strokes().isEmpty()
        ? Page.around(wired, diagram)
        : new Page(diagram, 1).under(wired, placement.strokes());
  }

  private static Scene place(Diagram diagram, Look.Direction wanted) {
    Look.Direction direction =
        wanted != Look.Direction.AUTO
            ? wanted
            : diagram.kind() == Diagram.Kind.DATA_FLOW
                ? Look.Direction.RIGHT
                : diagram.kind() == Diagram.Kind.FLOWCHART ? Look.Direction.DOWN : wanted;
    Quality screen = Quality.SCREEN.towards(direction);
    return switch (diagram.kind()) {
      case SEQUENCE -> SequenceLayout.compose(diagram, Placement.NONE);
      case MIND_MAP -> Page.around(MindMapLayout.arrange(diagram), diagram);
      case SWIMLANE -> Page.around(LaneLayout.arrange(diagram), diagram);
      case GRAPH, CLASSES, ENTITIES, STATES, DATA_FLOW, FLOWCHART ->
          Page.around(
              ZoneMap.suits(diagram)
                  ? ZoneMap.arrange(diagram, screen)
                  : level(diagram.nodes(), diagram, screen, GAP),
              diagram);
    };
  }

  /** Whether arrows that were to run to the right run downwards. */
  public static boolean couldNotTurn(Scene scene) {
    Diagram diagram = scene.diagram();
    boolean hasZone =
        !ZoneMap.suits(diagram) && diagram.nodes().stream().anyMatch(Zone.class::isInstance);
    Stream<Route> turning =
        hasZone
            ? scene.figures().stream().flatMap(figure -> figure.routes().stream())
            : scene.routes().stream();
    return turning.anyMatch(route -> route.segments().get(0).width() == 0);
  }

  /** Nodes that lie side by side, with the bands along their bottom. */
  private static Block level(
      List<? extends Node> nodes, Diagram diagram, Quality quality, double gap) {
    List<Box> boxes =
        nodes.stream()
            .filter(node -> node instanceof Box && !node.band())
            .map(Box.class::cast)
            .toList();
    List<Figure> figures =
        new ArrayList<>(
            diagram.kind() == Diagram.Kind.FLOWCHART
                ? boxes.stream().map(BoxShapes::ofCode).toList()
                : BoxShapes.alike(boxes));
    // A zone is as wide as the row of its neighbours, so that their arrows can be straight.
    double perNeighbour = figures.isEmpty() ? 0 : figures.get(0).bounds().width() + GAP;
    for (Node node : nodes) {
      if (node instanceof Zone zone && !zone.band()) {
        figures.add(
            zone(
                zone,
                diagram,
                quality,
                Math.min(quality.width(), perNeighbour * busiestSide(zone, diagram) - GAP)));
      }
    }
    // A zone's users stay above it, and the direction holds inside.
    Quality own =
        nodes.stream().anyMatch(Zone.class::isInstance)
            ? quality.towards(Look.Direction.DOWN)
            : quality;
    Block block = Labels.place(Arranger.arrange(figures, diagram.arrows(), own, gap));
    for (Node node : nodes) {
      if (node.band()) {
        Figure band =
            node instanceof Box box
                ? BoxShapes.shape(box, Math.max(block.width(), BoxShapes.wantedWidth(box)), 0)
                : zone((Zone) node, diagram, quality, block.width());
        block =
            block.above(
                Block.of(band),
                block.figures().stream().anyMatch(figure -> figure.node().band())
                    ? BETWEEN_BANDS
                    : GAP);
      }
    }
    return block;
  }

  private static Figure zone(Zone zone, Diagram diagram, Quality outer, double leastWidth) {
    return ZoneShapes.around(
        zone,
        level(zone.boxes(), diagram, Quality.IN_ZONE.towards(outer.direction()), GAP_IN_ZONE),
        leastWidth);
  }

  private static long busiestSide(Zone zone, Diagram diagram) {
    List<Arrow> downwards =
        diagram.arrows().stream().filter(arrow -> !arrow.kind().pointsUp).toList();
    return Math.max(
        downwards.stream().filter(arrow -> arrow.from().equals(zone.id())).count(),
        downwards.stream().filter(arrow -> arrow.to().equals(zone.id())).count());
  }
}
