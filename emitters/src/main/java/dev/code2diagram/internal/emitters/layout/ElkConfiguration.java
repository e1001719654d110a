package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * One configuration of the layered layout algorithm of ELK, the Eclipse Layout Kernel (Sugiyama et
 * al., 1981; Schulze et al., 2014).
 *
 * @param mostPerLayer the greatest number of nodes in a layer, or 0 for no limit
 * @param balanced whether to centre nodes over their neighbours, rather than keep arrows short
 * @param seed the random seed, which changes the order within layers; an even seed also selects
 *     another layering strategy
 */
record ElkConfiguration(boolean sideways, int mostPerLayer, boolean balanced, int seed) {

  private static final int INHERITANCE_PRIORITY = 10;

  ElkConfiguration(boolean sideways, int mostPerLayer, boolean balanced) {
    this(sideways, mostPerLayer, balanced, 1);
  }

  static {
    // This registers ELK's option types; without it ELK cannot copy their default values.
    LayoutMetaDataService.getInstance();
  }

  /**
   * Runs ELK on the nodes and arrows. Every node must have an arrow, and both ends of every arrow
   * must be among the nodes.
   */
  LayoutBlock arrange(List<PlacedNode> placedNodes, List<Arrow> arrows, Predicate<Arrow> pointsUp) {
    ElkNode graph = configuredGraph();
    setSpacing(graph, arrows);
    Map<String, ElkNode> nodes = new HashMap<>();
    for (PlacedNode placedNode : placedNodes) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(placedNode.bounds().width(), placedNode.bounds().height());
      nodes.put(placedNode.node().id(), node);
    }
    List<ElkEdge> edges = new ArrayList<>();
    for (Arrow arrow : arrows) {
      boolean up = pointsUp.test(arrow);
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(
              nodes.get(up ? arrow.to() : arrow.from()), nodes.get(up ? arrow.from() : arrow.to()));
      // Where fields and inheritance form a cycle, this priority keeps the supertype on top.
      edge.setProperty(
          LayeredOptions.PRIORITY_DIRECTION,
          arrow.kind().head == Arrow.Head.HOLLOW ? INHERITANCE_PRIORITY : 0);
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

    List<PlacedNode> placed = new ArrayList<>();
    for (int at = 0; at < placedNodes.size(); at++) {
      ElkNode node = graph.getChildren().get(at);
      placed.add(placedNodes.get(at).moved(roundedPoint(node.getX(), node.getY())));
    }
    List<ArrowRoute> routes =
        IntStream.range(0, arrows.size())
            .mapToObj(at -> route(arrows.get(at), edges.get(at), pointsUp.test(arrows.get(at))))
            .toList();
    return new LayoutBlock(
        placed, routes, Math.ceil(graph.getWidth()), Math.ceil(graph.getHeight()));
  }

  ElkNode configuredGraph() {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, sideways ? Direction.RIGHT : Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
    graph.setProperty(LayeredOptions.ASPECT_RATIO, mostPerLayer == 0 ? 3.0 : 1.2);
    graph.setProperty(LayeredOptions.THOROUGHNESS, 10);
    graph.setProperty(LayeredOptions.RANDOM_SEED, seed);
    if (seed % 2 == 0) {
      graph.setProperty(
          LayeredOptions.LAYERING_STRATEGY,
          seed % 4 == 0 ? LayeringStrategy.LONGEST_PATH_SOURCE : LayeringStrategy.LONGEST_PATH);
    }
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 32.0);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 40.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 24.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 26.0);

    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 26.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 18.0);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        balanced ? NodePlacementStrategy.BRANDES_KOEPF : NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    if (mostPerLayer > 0) {
      graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.COFFMAN_GRAHAM);
      graph.setProperty(LayeredOptions.LAYERING_COFFMAN_GRAHAM_LAYER_BOUND, mostPerLayer);
    }
    return graph;
  }

  /** Sets the spacing of the graph to suit the kinds of arrow in it. */
  private void setSpacing(ElkNode graph, List<Arrow> arrows) {
    Set<Arrow.Kind> kinds = arrows.stream().map(Arrow::kind).collect(Collectors.toSet());
    double betweenLayers = sideways ? 72 : 52;
    if (kinds.contains(Arrow.Kind.WRITES) || kinds.contains(Arrow.Kind.READS)) {
      // A data-flow diagram is two long columns, so its nodes are packed and its layers far apart.
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
      graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
      betweenLayers = sideways ? 150 : 90;
    } else if (kinds.contains(Arrow.Kind.TRANSITION)) {
      // A state diagram needs room for method names on arrows that run side by side.
      graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, sideways ? 80.0 : 44.0);
      betweenLayers = sideways ? 160 : 96;
    } else if (sideways) {
      double widestLabel =
          arrows.stream()
              .mapToDouble(arrow -> TextMetrics.width(arrow.label(), Font.SMALL))
              .max()
              .orElse(0);
      betweenLayers =
          Math.max(betweenLayers, 40 + Math.min(ArrowLabelPlacer.MAX_LABEL_WIDTH, widestLabel));
    } else if (kinds.contains(Arrow.Kind.NEXT)) {
      graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 22.0);
      betweenLayers = 44;
    }
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, betweenLayers);
  }

  static ArrowRoute route(Arrow arrow, ElkEdge edge, boolean reversed) {
    List<Point> points = pointsOf(edge);
    if (reversed) {
      Collections.reverse(points);
    }
    return new ArrowRoute(arrow, corners(points), null);
  }

  static List<Point> pointsOf(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }

  /**
   * Returns a route rounded to whole pixels, made exactly orthogonal, and reduced to its ends and
   * corners.
   */
  static List<Point> corners(List<Point> raw) {
    List<Point> points = new ArrayList<>(List.of(roundedPoint(raw.get(0).x(), raw.get(0).y())));
    for (int at = 1; at < raw.size(); at++) {
      Point last = points.get(points.size() - 1);
      Rect step = Rect.spanning(raw.get(at - 1), raw.get(at));
      Point next =
          step.width() < step.height()
              ? roundedPoint(last.x(), raw.get(at).y())
              : roundedPoint(raw.get(at).x(), last.y());
      if (points.size() > 1
          && (points.get(points.size() - 2).x() == next.x()
              || points.get(points.size() - 2).y() == next.y())) {
        points.set(points.size() - 1, next);
      } else if (!next.equals(last)) {
        points.add(next);
      }
    }
    return List.copyOf(points);
  }

  private static Point roundedPoint(double x, double y) {
    return new Point((double) Math.round(x), (double) Math.round(y));
  }
}
