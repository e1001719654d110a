package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lays out a system diagram: the nodes that have arrows in rows, those without arrows below them,
 * and the band at the bottom.
 */
final class SystemLayout {
  private static final double GAP = 36;
  private static final double CARD_GAP = 12;
  private static final double WIDEST_BOX = 280;
  private static final double MOST_WIDENING = 1.25;
  private static final double ROOM_PER_TITLE_WIDTH = 1.2;
  private static final double WIDEST_CARD = 170;
  private static final double ZONE_ICON_SIZE = 30;
  private static final int MOST_COLUMNS_IN_ZONE = 5;
  private static final int MOST_COLUMNS = 5;
  private static final int LAST_SEED = 5;
  private static final double NEARLY_FITTING = 1.1;

  /** The limits on the width of a row's boxes that are tried in turn while the picture is wide. */
  private static final List<Double> STRAIGHT_ROW_WIDTHS = List.of(1750.0, 1400.0, 1050.0);

  private static final List<Double> PACKED_ROW_WIDTHS = List.of(1400.0, 1050.0, 700.0, 300.0);

  private static final AuthoredBoxSizer BOXES =
      new AuthoredBoxSizer(LayoutConstraints.NONE, WIDEST_BOX, 1);
  private static final AuthoredBoxSizer CARDS =
      new AuthoredBoxSizer(LayoutConstraints.NONE, WIDEST_CARD, 1);

  /** One way to put the nodes in rows, whose boxes together take at most {@code rowWidth}. */
  private record Arrangement(boolean sideways, double rowWidth, ElkRowLayout.Placement placement) {
    LayoutBlock layOut(List<PlacedNode> nodes, List<Arrow> arrows, int seed) {
      var rows = new SystemRows(nodes, arrows, rowWidth);
      var elk = new ElkConfiguration(sideways, 0, false, seed);
      LayoutBlock block =
          new ElkRowLayout(nodes, arrows, rows, elk, placement)
              .arrange((box, size) -> BOXES.inBounds(box, size, 1));
      return sideways ? block : PersonCentring.centre(ArrowEndAligner.align(block));
    }
  }

  private SystemLayout() {}

  static LayoutBlock arrange(Diagram diagram, LayoutScore score) {
    Set<String> ends = new HashSet<>();
    diagram.arrows().forEach(arrow -> ends.addAll(List.of(arrow.from(), arrow.to())));
    Map<Boolean, List<PlacedNode>> byHavingArrows =
        sized(diagram).stream()
            .collect(Collectors.partitioningBy(node -> ends.contains(node.node().id())));
    List<PlacedNode> connected = byHavingArrows.getOrDefault(true, List.of());
    LayoutBlock block =
        connected.isEmpty() ? LayoutBlock.EMPTY : inRows(connected, diagram.arrows(), score);
    block =
        block.above(grid(byHavingArrows.getOrDefault(false, List.of()), MOST_COLUMNS, GAP), GAP);
    for (DiagramNode node : diagram.nodes()) {
      if (node.band() && node instanceof Zone zone) {
        block = block.above(LayoutBlock.of(zone(zone, BOXES, block.width())), GAP);
      }
    }
    return block;
  }

  /**
   * Returns the layout of the first arrangement that is narrow enough to read, or else the best.
   */
  private static LayoutBlock inRows(List<PlacedNode> nodes, List<Arrow> arrows, LayoutScore score) {
    List<Arrangement> arrangements = new ArrayList<>();
    if (score.direction() == DiagramStyle.Direction.RIGHT) {
      arrangements.add(
          new Arrangement(true, Double.MAX_VALUE, ElkRowLayout.Placement.STRAIGHT_ARROWS));
    }
    STRAIGHT_ROW_WIDTHS.forEach(
        width ->
            arrangements.add(
                new Arrangement(false, width, ElkRowLayout.Placement.STRAIGHT_ARROWS)));
    PACKED_ROW_WIDTHS.forEach(
        width ->
            arrangements.add(new Arrangement(false, width, ElkRowLayout.Placement.PACKED_ROWS)));
    List<LayoutBlock> candidates = new ArrayList<>();
    for (Arrangement arrangement : arrangements) {
      LayoutBlock first = arrangement.layOut(nodes, arrows, 1);
      candidates.add(first);
      // Another seed gives another order within the rows, which changes the width only a little.
      if (first.width() <= NEARLY_FITTING * score.widest()) {
        for (int seed = 2; seed <= LAST_SEED; seed++) {
          candidates.add(arrangement.layOut(nodes, arrows, seed));
        }
      }
      if (score.best(candidates).width() <= score.widest()) {
        break;
      }
    }
    return score.best(candidates);
  }

  /** Sizes every node but the band. Boxes of one shape and of similar width get one size. */
  private static List<PlacedNode> sized(Diagram diagram) {
    List<Box> boxes =
        diagram.nodes().stream().filter(Box.class::isInstance).map(Box.class::cast).toList();
    List<PlacedNode> sized = new ArrayList<>();
    for (DiagramNode node : diagram.nodes()) {
      if (node instanceof Box box) {
        double widest = MOST_WIDENING * BOXES.of(box).bounds().width();
        List<Box> alike =
            boxes.stream()
                .filter(
                    other ->
                        other.style() == box.style() && BOXES.of(other).bounds().width() <= widest)
                .toList();
        sized.add(BOXES.inBounds(box, sizeForAll(alike, BOXES), 1));
      } else if (!node.band()) {
        sized.add(zone((Zone) node, CARDS, 0));
      }
    }
    return sized;
  }

  private static Rect sizeForAll(List<Box> boxes, AuthoredBoxSizer sizer) {
    return boxes.stream().map(box -> roomySize(box, sizer)).reduce(Rect::union).orElseThrow();
  }

  /** Returns a box's size, with room for a long name in a fallback font that is wider than ours. */
  private static Rect roomySize(Box box, AuthoredBoxSizer sizer) {
    Rect size = sizer.of(box).bounds();
    double title = Math.min(size.width(), TextMetrics.width(box.title(), Font.BOX));
    return size.union(new Rect(0, 0, 2 * Math.ceil(ROOM_PER_TITLE_WIDTH * title / 2), 0));
  }

  private static PlacedNode zone(Zone zone, AuthoredBoxSizer sizer, double leastWidth) {
    Rect size = sizeForAll(zone.boxes(), sizer);
    List<PlacedNode> cards =
        zone.boxes().stream().map(box -> sizer.inBounds(box, size, 1)).toList();
    PlacedNode frame =
        ZoneSizer.around(zone, grid(cards, MOST_COLUMNS_IN_ZONE, CARD_GAP), leastWidth);
    Rect icon =
        zone.nodeStyle().icon() == null
            ? null
            : new Rect(
                frame.bounds().right() - 2 * CARD_GAP - ZONE_ICON_SIZE,
                CARD_GAP / 2,
                ZONE_ICON_SIZE,
                ZONE_ICON_SIZE);
    return new PlacedNode(
        zone, frame.bounds(), frame.texts(), List.of(), frame.children(), List.of(), icon);
  }

  /** Returns the nodes in as few rows as the limit allows, with the rows about equally long. */
  private static LayoutBlock grid(List<PlacedNode> nodes, int mostColumns, double gap) {
    int rows = Math.max(1, (nodes.size() + mostColumns - 1) / mostColumns);
    return LayoutBlock.grid(nodes, Math.max(1, (nodes.size() + rows - 1) / rows), gap);
  }
}
