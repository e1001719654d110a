package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays a diagram out from the inside: boxes, then the zones around them, then the page. */
public final class DiagramLayout {
  private static final double GAP = 32;
  private static final double GAP_IN_ZONE = 20;
  private static final double BETWEEN_BANDS = 10;

  private DiagramLayout() {}

  public static Scene compose(Diagram diagram, DiagramStyle.Direction wanted) {
    return EdgePruner.untangle(diagram, thinned -> place(thinned, wanted));
  }

  /** A diagram that someone wrote. */
  public static Scene compose(Diagram diagram, LayoutConstraints placement) {
    var sizes = new AuthoredBoxSizer(placement, AuthoredBoxSizer.USUAL_WIDTH, 1);
    if (diagram.kind() == Diagram.Kind.SEQUENCE) {
      return SequenceLayout.compose(diagram, placement);
    } else if (placement.hasPlaces() || diagram.nodes().isEmpty()) {
      return FixedPositionLayout.compose(diagram, placement);
    }
    LayoutBlock block =
        placement.columns() > 0
            ? GridLayout.grid(diagram.nodes(), diagram, sizes)
            : switch (diagram.kind()) {
              case SWIMLANE -> GridLayout.lanes(diagram, placement);
              case MIND_MAP -> MindMapLayout.arrange(diagram, (boxes, depth) -> sizes.alike(boxes));
              default -> GraphLayout.arrange(diagram, diagram.way(), placement);
            };
    LayoutBlock wired = AuthoredArrowRouter.finish(diagram, block, Map.of(), 1);
    return placement.strokes().isEmpty()
        ? PageFrame.around(wired, diagram)
        : new PageFrame(diagram, 1).under(wired, placement.strokes());
  }

  private static Scene place(Diagram diagram, DiagramStyle.Direction wanted) {
    DiagramStyle.Direction direction =
        wanted != DiagramStyle.Direction.AUTO
            ? wanted
            : diagram.kind() == Diagram.Kind.DATA_FLOW
                ? DiagramStyle.Direction.RIGHT
                : diagram.kind() == Diagram.Kind.FLOWCHART ? DiagramStyle.Direction.DOWN : wanted;
    LayoutScore screen = LayoutScore.SCREEN.towards(direction);
    return switch (diagram.kind()) {
      case SEQUENCE -> SequenceLayout.compose(diagram, LayoutConstraints.NONE);
      case MIND_MAP -> PageFrame.around(MindMapLayout.arrange(diagram), diagram);
      case SWIMLANE -> PageFrame.around(LaneLayout.arrange(diagram), diagram);
      case GRAPH, CLASSES, ENTITIES, STATES, DATA_FLOW, FLOWCHART ->
          PageFrame.around(
              ZoneMapLayout.suits(diagram)
                  ? ZoneMapLayout.arrange(diagram, screen)
                  : level(diagram.nodes(), diagram, screen, GAP),
              diagram);
    };
  }

  /** Whether arrows that were to run to the right run downwards. */
  public static boolean couldNotTurn(Scene scene) {
    Diagram diagram = scene.diagram();
    boolean hasZone =
        !ZoneMapLayout.suits(diagram) && diagram.nodes().stream().anyMatch(Zone.class::isInstance);
    Stream<ArrowRoute> turning =
        hasZone
            ? scene.figures().stream().flatMap(figure -> figure.routes().stream())
            : scene.routes().stream();
    return turning.anyMatch(route -> route.segments().get(0).width() == 0);
  }

  /** Nodes that lie side by side, with the bands along their bottom. */
  private static LayoutBlock level(
      List<? extends DiagramNode> nodes, Diagram diagram, LayoutScore quality, double gap) {
    List<Box> boxes =
        nodes.stream()
            .filter(node -> node instanceof Box && !node.band())
            .map(Box.class::cast)
            .toList();
    List<PlacedNode> figures =
        new ArrayList<>(
            diagram.kind() == Diagram.Kind.FLOWCHART
                ? boxes.stream().map(BoxSizer::ofCode).toList()
                : BoxSizer.alike(boxes));
    // A zone is as wide as the row of its neighbours, so that their arrows can be straight.
    double perNeighbour = figures.isEmpty() ? 0 : figures.get(0).bounds().width() + GAP;
    for (DiagramNode node : nodes) {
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
    LayoutScore own =
        nodes.stream().anyMatch(Zone.class::isInstance)
            ? quality.towards(DiagramStyle.Direction.DOWN)
            : quality;
    LayoutBlock block =
        ArrowLabelPlacer.place(SiblingArranger.arrange(figures, diagram.arrows(), own, gap));
    for (DiagramNode node : nodes) {
      if (node.band()) {
        PlacedNode band =
            node instanceof Box box
                ? BoxSizer.shape(box, Math.max(block.width(), BoxSizer.wantedWidth(box)), 0)
                : zone((Zone) node, diagram, quality, block.width());
        block =
            block.above(
                LayoutBlock.of(band),
                block.figures().stream().anyMatch(figure -> figure.node().band())
                    ? BETWEEN_BANDS
                    : GAP);
      }
    }
    return block;
  }

  private static PlacedNode zone(Zone zone, Diagram diagram, LayoutScore outer, double leastWidth) {
    return ZoneSizer.around(
        zone,
        level(zone.boxes(), diagram, LayoutScore.IN_ZONE.towards(outer.direction()), GAP_IN_ZONE),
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
