package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * One run of ELK's layered algorithm on zones within zones, with arrows across their borders and
 * room for each label.
 */
final class NestedElkLayout {
  /**
   * What ELK moves: a finished block that stands for its first figure, or a zone with parts of its
   * own.
   */
  record Part(DiagramNode node, LayoutBlock block, List<Part> parts) {}

  /**
   * A configuration.
   *
   * @param tight whether to leave less room
   * @param wraps whether a long sideways chain goes on in a second row
   */
  record Trial(Diagram.Way way, ElkConfiguration elk, boolean tight, boolean wraps) {}

  private final Trial trial;
  private final Map<String, ElkNode> nodes = new HashMap<>();

  /** The zones whose heading needs room of its own, beside their contents. */
  private final Set<DiagramNode> cramped;

  private NestedElkLayout(Trial trial, Set<DiagramNode> cramped) {
    this.trial = trial;
    this.cramped = cramped;
  }

  /** Labels lie where ELK kept room for them. */
  static LayoutBlock arrange(List<Part> parts, List<Arrow> arrows, NodeRanking ranks, Trial trial) {
    LayoutBlock block = new NestedElkLayout(trial, Set.of()).run(parts, arrows, ranks);
    Set<DiagramNode> cramped =
        PlacedNode.flattened(block.figures())
            .filter(
                figure ->
                    figure.node() instanceof Zone zone
                        && (figure.bounds().width() < ZoneSizer.headingWidth(zone) + 28
                            || AuthoredArrowRouter.slideOfHeading(figure, block.routes())
                                .isEmpty()))
            .map(PlacedNode::node)
            .collect(Collectors.toSet());
    return cramped.isEmpty()
        ? block
        : new NestedElkLayout(trial, cramped).run(parts, arrows, ranks);
  }

  private LayoutBlock run(List<Part> parts, List<Arrow> arrows, NodeRanking ranks) {
    ElkNode graph = trial.elk().configuredGraph();
    if (parts.stream().anyMatch(part -> !part.parts().isEmpty())) {
      graph.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    } else if (trial.elk().seed() == 1) {
      // Branches keep the order that they were written in, which ELK can do only without zones.
      graph.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
    }
    fill(graph, parts);
    List<ElkEdge> edges = new ArrayList<>();
    for (Arrow arrow : arrows) {
      boolean up = ranks.pointsUp(arrow);
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(
              nodes.get(up ? arrow.to() : arrow.from()), nodes.get(up ? arrow.from() : arrow.to()));
      ArrowLabelPlacer.whole(arrow, 1)
          .ifPresent(
              text -> {
                ElkLabel label = ElkGraphUtil.createLabel("label", edge);
                label.setDimensions(text.bounds().width() + 4, text.bounds().height());
                label.setProperty(
                    LayeredOptions.EDGE_LABELS_INLINE, !arrow.from().equals(arrow.to()));
              });
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    List<ArrowRoute> routes = new ArrayList<>();
    for (int at = 0; at < arrows.size(); at++) {
      ElkEdge edge = edges.get(at);
      Point origin = cornerOf(edge.getContainingNode());
      ArrowRoute route =
          ElkConfiguration.route(arrows.get(at), edge, ranks.pointsUp(arrows.get(at)));
      TextBlock label =
          ArrowLabelPlacer.whole(route.arrow(), 1)
              .map(
                  text ->
                      text.moved(
                          new Point(
                              Math.rint(edge.getLabels().get(0).getX()) + 2,
                              Math.rint(edge.getLabels().get(0).getY()))))
              .orElse(null);
      // From row to row, ELK takes the long way round or stops short. Those are routed afterwards.
      ElkNode from = ElkGraphUtil.connectableShapeToNode(edge.getSources().get(0));
      ElkNode to = ElkGraphUtil.connectableShapeToNode(edge.getTargets().get(0));
      if (!trial.wraps()
          || (route.points().size() <= 4
              && Stream.of(from, to)
                  .map(
                      node ->
                          new Rect(node.getX(), node.getY(), node.getWidth(), node.getHeight())
                              .grown(2))
                  .allMatch(
                      box ->
                          box.contains(route.points().get(0))
                              || box.contains(route.points().get(route.points().size() - 1))))) {
        routes.add(new ArrowRoute(route.arrow(), route.points(), label).moved(origin));
      }
    }
    return LayoutBlock.enclosing(
        figures(parts), Stream.concat(routes.stream(), innerRoutes(parts)).toList());
  }

  private void fill(ElkNode parent, List<Part> parts) {
    boolean sideways = trial.way().isSideways();
    parent.setProperty(LayeredOptions.DIRECTION, Direction.valueOf(trial.way().name()));
    parent.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS,
        trial.tight() ? 26.0 : sideways ? 44.0 : 36.0);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE, trial.tight() ? 16.0 : 32.0);
    parent.setProperty(
        LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, trial.tight() ? 18.0 : 22.0);
    parent.setProperty(
        LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, trial.tight() ? 10.0 : 14.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, trial.tight() ? 12.0 : 20.0);
    parent.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
    parent.setProperty(LayeredOptions.SPACING_PORT_PORT, 20.0);
    if (trial.wraps()) {
      parent.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
      parent.setProperty(LayeredOptions.ASPECT_RATIO, trial.tight() ? 1.4 : 3.0);
    }
    for (Part part : parts) {
      ElkNode node = ElkGraphUtil.createNode(parent);
      nodes.put(part.node().id(), node);
      if (part.node() instanceof Zone zone && !part.parts().isEmpty()) {
        node.copyProperties(parent);

        fill(node, part.parts());

        double widestPart =
            part.parts().stream().mapToDouble(inner -> inner.block().width()).max().orElse(0);
        double heading = ZoneSizer.headingWidth(zone);
        double more =
            cramped.contains(zone)
                ? Math.max(0, heading + 12 - (sideways ? widestPart : widestPart / 4))
                : 0;
        double side = trial.tight() ? 14 : 22;
        node.setProperty(
            LayeredOptions.PADDING,
            new ElkPadding(
                ZoneSizer.wholeHeading(zone, heading, 1).bottom() + 26,
                side + (sideways ? more / 2 : 0),
                side,
                side + (sideways ? more / 2 : more)));
      } else {
        node.setDimensions(part.block().width(), part.block().height());
        // Arrows meet a round or pointed shape near the middle of a side.
        if (part.block().figures().get(0).isRoundOrPointed()) {
          node.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        }
      }
    }
  }

  private List<PlacedNode> figures(List<Part> parts) {
    List<PlacedNode> figures = new ArrayList<>();
    for (Part part : parts) {
      ElkNode node = Objects.requireNonNull(nodes.get(part.node().id()));
      if (part.node() instanceof Zone zone && !part.parts().isEmpty()) {
        figures.add(
            ZoneSizer.whole(
                zone,
                new Rect(0, 0, Math.rint(node.getWidth()), Math.rint(node.getHeight()))
                    .moved(cornerOf(node)),
                figures(part.parts()),
                1));
      } else {
        figures.addAll(part.block().moved(cornerOf(node)).figures());
      }
    }
    return figures;
  }

  private Stream<ArrowRoute> innerRoutes(List<Part> parts) {
    return parts.stream()
        .flatMap(
            part ->
                Stream.concat(
                    part
                        .block()
                        .moved(cornerOf(Objects.requireNonNull(nodes.get(part.node().id()))))
                        .routes()
                        .stream(),
                    innerRoutes(part.parts())));
  }

  private static Point cornerOf(ElkNode node) {
    return node.getParent() == null
        ? new Point(0, 0)
        : cornerOf(node.getParent())
            .plus(new Point(Math.rint(node.getX()), Math.rint(node.getY())));
  }
}
