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
 * Runs ELK's layered algorithm once on a graph with nested zones. Arrows may cross the borders of
 * zones, and room is reserved for each label.
 */
final class NestedElkLayout {
  /**
   * A unit that ELK positions: either a finished block, which arrows reach through its first node,
   * or a zone with parts of its own.
   */
  record Part(DiagramNode node, LayoutBlock block, List<Part> parts) {}

  /**
   * The settings for one layout attempt.
   *
   * @param tight whether to use smaller gaps
   * @param wraps whether a long sideways chain continues in a second row
   */
  record Attempt(Diagram.FlowDirection way, ElkConfiguration elk, boolean tight, boolean wraps) {}

  private final Attempt attempt;
  private final Map<String, ElkNode> nodes = new HashMap<>();

  /** The zones whose heading needs extra room beside their contents. */
  private final Set<DiagramNode> cramped;

  private NestedElkLayout(Attempt attempt, Set<DiagramNode> cramped) {
    this.attempt = attempt;
    this.cramped = cramped;
  }

  /**
   * Lays out the parts, with each label where ELK reserved room for it. If a zone's heading turns
   * out to lack room, ELK runs a second time with that zone widened.
   */
  static LayoutBlock arrange(
      List<Part> parts, List<Arrow> arrows, NodeRanking ranks, Attempt attempt) {
    LayoutBlock block = new NestedElkLayout(attempt, Set.of()).run(parts, arrows, ranks);
    Set<DiagramNode> cramped =
        PlacedNode.flattened(block.placedNodes())
            .filter(placedNode -> lacksRoomForHeading(placedNode, block.routes()))
            .map(PlacedNode::node)
            .collect(Collectors.toSet());
    return cramped.isEmpty()
        ? block
        : new NestedElkLayout(attempt, cramped).run(parts, arrows, ranks);
  }

  private LayoutBlock run(List<Part> parts, List<Arrow> arrows, NodeRanking ranks) {
    ElkNode graph = attempt.elk().configuredGraph();
    if (parts.stream().anyMatch(part -> !part.parts().isEmpty())) {
      graph.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    } else if (attempt.elk().seed() == 1) {
      // Branches keep the order in which they were written, which ELK supports only without zones.
      graph.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
    }
    addParts(graph, parts);
    List<ElkEdge> edges = new ArrayList<>();
    for (Arrow arrow : arrows) {
      boolean up = ranks.pointsUp(arrow);
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(
              nodes.get(up ? arrow.to() : arrow.from()), nodes.get(up ? arrow.from() : arrow.to()));
      ArrowLabelPlacer.fullLabel(arrow, 1)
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
          ArrowLabelPlacer.fullLabel(route.arrow(), 1)
              .map(text -> text.moved(labelCorner(edge)))
              .orElse(null);
      // Between wrapped rows ELK's routes take long detours or stop short, so those arrows are
      // routed afterwards.
      if (!attempt.wraps() || isShortAndComplete(route, edge)) {
        routes.add(new ArrowRoute(route.arrow(), route.points(), label).moved(origin));
      }
    }
    return LayoutBlock.enclosing(
        placedNodesOf(parts), Stream.concat(routes.stream(), innerRoutes(parts)).toList());
  }

  private void addParts(ElkNode parent, List<Part> parts) {
    boolean sideways = attempt.way().isSideways();
    parent.setProperty(LayeredOptions.DIRECTION, Direction.valueOf(attempt.way().name()));
    parent.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS,
        attempt.tight() ? 26.0 : sideways ? 44.0 : 36.0);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE, attempt.tight() ? 16.0 : 32.0);
    parent.setProperty(
        LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, attempt.tight() ? 18.0 : 22.0);
    parent.setProperty(
        LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, attempt.tight() ? 10.0 : 14.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, attempt.tight() ? 12.0 : 20.0);
    parent.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
    parent.setProperty(LayeredOptions.SPACING_PORT_PORT, 20.0);
    if (attempt.wraps()) {
      parent.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
      parent.setProperty(LayeredOptions.ASPECT_RATIO, attempt.tight() ? 1.4 : 3.0);
    }
    for (Part part : parts) {
      ElkNode node = ElkGraphUtil.createNode(parent);
      nodes.put(part.node().id(), node);
      if (part.node() instanceof Zone zone && !part.parts().isEmpty()) {
        node.copyProperties(parent);

        addParts(node, part.parts());

        double widestPart =
            part.parts().stream().mapToDouble(inner -> inner.block().width()).max().orElse(0);
        double heading = ZoneSizer.headingWidth(zone);
        double more =
            cramped.contains(zone)
                ? Math.max(0, heading + 12 - (sideways ? widestPart : widestPart / 4))
                : 0;
        double side = attempt.tight() ? 14 : 22;
        node.setProperty(
            LayeredOptions.PADDING,
            new ElkPadding(
                ZoneSizer.authoredHeading(zone, heading, 1).bottom() + 26,
                side + (sideways ? more / 2 : 0),
                side,
                side + (sideways ? more / 2 : more)));
      } else {
        node.setDimensions(part.block().width(), part.block().height());
        // Arrows should meet a round or pointed shape near the middle of a side.
        if (part.block().placedNodes().get(0).isRoundOrPointed()) {
          node.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        }
      }
    }
  }

  private List<PlacedNode> placedNodesOf(List<Part> parts) {
    List<PlacedNode> placedNodes = new ArrayList<>();
    for (Part part : parts) {
      ElkNode node = Objects.requireNonNull(nodes.get(part.node().id()));
      if (part.node() instanceof Zone zone && !part.parts().isEmpty()) {
        placedNodes.add(
            ZoneSizer.authored(
                zone,
                new Rect(0, 0, Math.rint(node.getWidth()), Math.rint(node.getHeight()))
                    .moved(cornerOf(node)),
                placedNodesOf(part.parts()),
                1));
      } else {
        placedNodes.addAll(part.block().moved(cornerOf(node)).placedNodes());
      }
    }
    return placedNodes;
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

  private static boolean lacksRoomForHeading(PlacedNode placedNode, List<ArrowRoute> routes) {
    return placedNode.node() instanceof Zone zone
        && (placedNode.bounds().width() < ZoneSizer.headingWidth(zone) + 28
            || AuthoredArrowRouter.headingShift(placedNode, routes).isEmpty());
  }

  private static Point labelCorner(ElkEdge edge) {
    ElkLabel label = edge.getLabels().get(0);
    return new Point(Math.rint(label.getX()) + 2, Math.rint(label.getY()));
  }

  /** Returns whether a route has at most two bends and reaches both nodes of its edge. */
  private static boolean isShortAndComplete(ArrowRoute route, ElkEdge edge) {
    List<Point> points = route.points();
    return points.size() <= 4
        && endsAt(points, ElkGraphUtil.connectableShapeToNode(edge.getSources().get(0)))
        && endsAt(points, ElkGraphUtil.connectableShapeToNode(edge.getTargets().get(0)));
  }

  private static boolean endsAt(List<Point> points, ElkNode node) {
    Rect box = new Rect(node.getX(), node.getY(), node.getWidth(), node.getHeight()).grown(2);
    return box.contains(points.get(0)) || box.contains(points.get(points.size() - 1));
  }
}
