package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodeFlexibility;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;

/**
 * Runs ELK on nodes whose rows are already chosen. Each label is given to ELK as a node of its own,
 * in a layer between two rows, so that it has room and the rows stay level.
 */
final class ElkRowLayout {
  static final double BETWEEN_NODES = 28;

  /** ELK reads a node's layer from its position. Layers this far apart never overlap. */
  private static final double LAYER_PITCH = 10_000;

  /**
   * ELK lets arrows end at the very corner of a node, so it is given each node without a margin on
   * either side. These are the margins in a layout that runs downwards and in one that runs
   * sideways.
   */
  private static final Point MARGIN_DOWNWARDS = new Point(32, 0);

  private static final Point MARGIN_SIDEWAYS = new Point(0, 16);
  private static final double ARROW_CLEARANCE = 18;

  private final List<PlacedNode> placedNodes;
  private final List<Arrow> arrows;
  private final SystemRows rows;
  private final Point margin;
  private final boolean widensHubs;
  private final ElkNode graph;
  private final Map<String, ElkNode> nodes = new HashMap<>();

  /** How the nodes are placed along their rows. */
  enum Placement {
    /** Arrows run straight where they can, and a box with several arrows grows to span them. */
    STRAIGHT_ARROWS,
    /** Each row is packed and centred, which takes the least width and the most bends. */
    PACKED_ROWS
  }

  /** The pieces of an arrow from top to bottom, and the label that lies between them. */
  private record Chain(Arrow arrow, List<ElkEdge> edges, @Nullable ElkNode label) {}

  ElkRowLayout(
      List<PlacedNode> placedNodes,
      List<Arrow> arrows,
      SystemRows rows,
      ElkConfiguration elk,
      Placement placement) {
    widensHubs = !elk.sideways();
    this.placedNodes = placedNodes;
    this.arrows = arrows;
    this.rows = rows;
    margin = elk.sideways() ? MARGIN_SIDEWAYS : MARGIN_DOWNWARDS;
    double side = margin.x() + margin.y();
    graph = elk.configuredGraph();
    if (placement == Placement.PACKED_ROWS) {
      graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
    }
    graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, BETWEEN_NODES + 2 * side);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, ARROW_CLEARANCE + side);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 20.0);
    graph.setProperty(LayeredOptions.SPACING_PORT_PORT, elk.sideways() ? 10.0 : 20.0);
  }

  /**
   * Lays the graph out. This can be done only once.
   *
   * @param resize returns a box at the origin in a new size
   */
  LayoutBlock arrange(BiFunction<Box, Rect, PlacedNode> resize) {
    placedNodes.forEach(this::addNode);
    List<Chain> chains = arrows.stream().map(this::addArrow).toList();
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    List<PlacedNode> placed = new ArrayList<>();
    for (PlacedNode placedNode : placedNodes) {
      ElkNode node = node(placedNode.node().id());
      Rect size =
          placedNode.bounds().union(new Rect(0, 0, Math.rint(node.getWidth() + 2 * margin.x()), 0));
      PlacedNode sized =
          placedNode.node() instanceof Box box ? resize.apply(box, size) : placedNode;
      placed.add(sized.moved(cornerOf(node, size)));
    }
    return LayoutBlock.enclosing(placed, chains.stream().map(this::route).toList());
  }

  private void addNode(PlacedNode placedNode) {
    String id = placedNode.node().id();
    ElkNode node = inLayer(2 * rows.of(id), placedNode.bounds());
    nodes.put(id, node);
    long busierSide = Math.max(arrowsBelow(id), arrowsAbove(id));
    boolean isRectangle =
        placedNode.has(Box.Style.TINTED)
            || placedNode.has(Box.Style.FOLDED)
            || placedNode.has(Box.Style.TERMINAL);
    if (busierSide > 1 && !placedNode.has(Box.Style.TEXT)) {
      boolean grows = widensHubs && isRectangle;
      node.setProperty(
          LayeredOptions.NODE_PLACEMENT_NETWORK_SIMPLEX_NODE_FLEXIBILITY,
          grows ? NodeFlexibility.NODE_SIZE : NodeFlexibility.PORT_POSITION);
    }
  }

  private Chain addArrow(Arrow arrow) {
    ElkNode upper = node(upper(arrow));
    ElkNode lower = node(lower(arrow));
    Optional<TextBlock> text = ArrowLabelPlacer.fullLabel(arrow, 1);
    if (text.isEmpty()) {
      return new Chain(arrow, List.of(ElkGraphUtil.createSimpleEdge(upper, lower)), null);
    }
    // The label goes to the end with fewer arrows, where it is clear to which arrow it belongs.
    boolean isAtTop = arrowsBelow(upper(arrow)) < arrowsAbove(lower(arrow));
    int layer = isAtTop ? 2 * rows.of(upper(arrow)) + 1 : 2 * rows.of(lower(arrow)) - 1;
    ElkNode label = inLayer(layer, text.get().bounds());
    return new Chain(
        arrow,
        List.of(
            ElkGraphUtil.createSimpleEdge(upper, label),
            ElkGraphUtil.createSimpleEdge(label, lower)),
        label);
  }

  private ElkNode inLayer(int layer, Rect size) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(
        evenSize(size.width() - 2 * margin.x()), evenSize(size.height() - 2 * margin.y()));
    node.setLocation(layer * LAYER_PITCH, layer * LAYER_PITCH);
    node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
    return node;
  }

  private ArrowRoute route(Chain chain) {
    List<Point> points = new ArrayList<>();
    chain.edges().forEach(edge -> points.addAll(ElkConfiguration.pointsOf(edge)));
    if (!upper(chain.arrow()).equals(chain.arrow().from())) {
      Collections.reverse(points);
    }
    ElkNode room = chain.label();
    TextBlock label = null;
    if (room != null) {
      TextBlock text = ArrowLabelPlacer.fullLabel(chain.arrow(), 1).orElseThrow();
      label = text.moved(cornerOf(room, text.bounds()));
    }
    return new ArrowRoute(chain.arrow(), ElkConfiguration.corners(points), label);
  }

  /** Returns the corner of something of the given size that is centred on a node. */
  private static Point cornerOf(ElkNode node, Rect size) {
    return new Point(
        Math.rint(node.getX() + (node.getWidth() - size.width()) / 2),
        Math.rint(node.getY() + (node.getHeight() - size.height()) / 2));
  }

  /** Returns a positive size whose middle lies on a whole pixel. */
  private static double evenSize(double size) {
    return Math.max(2, 2 * Math.ceil(size / 2));
  }

  private long arrowsBelow(String id) {
    return arrows.stream().filter(arrow -> upper(arrow).equals(id)).count();
  }

  private long arrowsAbove(String id) {
    return arrows.stream().filter(arrow -> lower(arrow).equals(id)).count();
  }

  private String upper(Arrow arrow) {
    return rows.of(arrow.from()) < rows.of(arrow.to()) ? arrow.from() : arrow.to();
  }

  private String lower(Arrow arrow) {
    return upper(arrow).equals(arrow.from()) ? arrow.to() : arrow.from();
  }

  private ElkNode node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }
}
