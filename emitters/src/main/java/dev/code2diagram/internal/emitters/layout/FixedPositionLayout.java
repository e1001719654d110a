package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.FreeSpaceFinder;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a diagram whose author fixed the positions of some nodes. Those stay where they are, and
 * each other node gets free space near a node that it is connected to.
 */
final class FixedPositionLayout {
  private static final double GAP = 48;
  private static final double PADDING = 24;

  private static final double WIDEST_WITHOUT_ZOOM = 1650;
  private static final double MAX_ZOOM = 4;

  private final Diagram diagram;
  private final LayoutConstraints constraints;
  private final AuthoredBoxSizer sizes;
  private final Map<String, PlacedNode> placed = new LinkedHashMap<>();

  private FixedPositionLayout(Diagram diagram, LayoutConstraints constraints) {
    this.diagram = diagram;
    this.constraints = constraints;
    List<Rect> areas = new ArrayList<>();
    for (LayoutConstraints.NodeConstraint spot : constraints.spots().values()) {
      Point corner = spot.corner();
      if (corner != null) {
        areas.add(new Rect(corner.x(), corner.y(), spot.width(), spot.height()));
      }
    }
    constraints.strokes().forEach(stroke -> areas.add(Rect.around(stroke.points())));
    double width = areas.stream().reduce(Rect::union).map(Rect::width).orElse(0.0);
    // A wide drawing is scaled down on screen, so its text is enlarged to stay readable.
    double fontSize = Math.ceil(Font.SMALL.size() * Math.max(1, width / WIDEST_WITHOUT_ZOOM));
    double zoom = Math.min(MAX_ZOOM, fontSize / Font.SMALL.size());
    sizes = new AuthoredBoxSizer(constraints, AuthoredBoxSizer.DEFAULT_WIDTH, zoom);
  }

  static Scene compose(Diagram diagram, LayoutConstraints constraints) {
    var layout = new FixedPositionLayout(diagram, constraints);
    List<Box> boxes =
        Zone.flattened(diagram.nodes()).filter(Box.class::isInstance).map(Box.class::cast).toList();
    for (Box box : boxes) {
      LayoutConstraints.NodeConstraint spot = constraints.of(box);
      if (spot.corner() != null) {
        PlacedNode placedNode = layout.sizes.of(box);

        layout.placed.put(
            box.id(),
            placedNode.moved(
                layout.sizes.isFreeText(box)
                    ? spot.corner()
                        .plus(new Point(spot.width() / 2, spot.height() / 2))
                        .minus(placedNode.bounds().centre())
                    : spot.corner()));
      }
    }
    List<PlacedNode> placedNodes = layout.placeSiblings(diagram.nodes(), null);
    double zoom = layout.sizes.zoom();
    return new PageFrame(diagram, zoom)
        .aroundInPlace(
            AuthoredArrowRouter.finish(
                diagram, new LayoutBlock(placedNodes, List.of(), 0, 0), constraints.routes(), zoom),
            constraints.strokes());
  }

  private List<PlacedNode> placeSiblings(List<DiagramNode> nodes, @Nullable Rect area) {
    // Nodes with a fixed position go first, so that the others can keep clear of them.
    for (DiagramNode node :
        nodes.stream().sorted(Comparator.comparing(this::hasNoFixedPosition)).toList()) {
      if (node instanceof Zone zone) {
        placed.put(zone.id(), placeZone(zone));
      } else if (!placed.containsKey(node.id())) {
        placed.put(node.id(), placeInFreeSpace(sizes.of((Box) node), nodes, area));
      }
    }
    return nodes.stream().map(node -> Objects.requireNonNull(placed.get(node.id()))).toList();
  }

  private PlacedNode placeZone(Zone zone) {
    LayoutConstraints.NodeConstraint spot = constraints.of(zone);
    Rect given =
        spot.corner() == null
            ? null
            : new Rect(spot.corner().x(), spot.corner().y(), spot.width(), spot.height());
    double top =
        ZoneSizer.authoredHeading(
                    zone, ZoneSizer.headingWidth(zone) * sizes.zoom() + 8, sizes.zoom())
                .bottom()
            + PADDING;
    List<PlacedNode> children =
        placeSiblings(
            zone.nodes(),
            given == null
                ? null
                : new Rect(
                    given.x() + PADDING,
                    given.y() + top,
                    Math.max(0, given.width() - 2 * PADDING),
                    Math.max(0, given.height() - top - PADDING)));
    var least = new Rect(0, 0, ZoneSizer.headingWidth(zone) * sizes.zoom() + 2 * PADDING, top);
    Stream<Rect> overflowing =
        children.stream()
            .map(PlacedNode::bounds)
            .filter(child -> given == null || !given.contains(child))
            .map(child -> padded(child, top));
    Optional<Rect> needed =
        Stream.concat(Stream.ofNullable(given), overflowing).reduce(Rect::union);
    if (spot.heading() != null && needed.isPresent() && needed.get().equals(given)) {
      TextColumn heading =
          ZoneSizer.authoredHeading(
              zone,
              Math.max(60, spot.width() - 12),
              Math.max(sizes.zoom() * 0.85, spot.fontSize() / Font.ZONE.size()));
      Rect room = new Rect(0, 0, heading.usedWidth(), heading.bottom()).centredOn(spot.heading());
      Rect inside = needed.get().grown(-6);
      var corner =
          new Point(
              Math.max(inside.x(), Math.min(room.x(), inside.right() - room.width())),
              inside.contains(spot.heading())
                  ? Math.max(inside.y(), Math.min(room.y(), inside.bottom() - room.height()))
                  : room.y());
      if (children.stream().map(PlacedNode::bounds).noneMatch(room.at(corner)::overlaps)) {
        return new PlacedNode(
            zone,
            needed.get(),
            heading.texts().stream().map(text -> text.moved(corner)).toList(),
            List.of(),
            children,
            List.of());
      }
    }
    if (needed.isEmpty()) {
      return placeInFreeSpace(
          ZoneSizer.authored(zone, least, children, sizes.zoom()), List.of(), null);
    }
    return ZoneSizer.authored(
        zone,
        spot.width() > 0 ? needed.get() : needed.get().union(least.at(needed.get().corner())),
        children,
        sizes.zoom());
  }

  private PlacedNode placeInFreeSpace(
      PlacedNode placedNode, List<DiagramNode> siblings, @Nullable Rect area) {
    String id = placedNode.node().id();
    Stream<String> joined =
        diagram.arrows().stream()
            .filter(arrow -> arrow.from().equals(id) || arrow.to().equals(id))
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()));
    Rect anchor =
        Stream.of(joined, siblings.stream().map(DiagramNode::id), placed.keySet().stream())
            .flatMap(Function.identity())
            .map(placed::get)
            .filter(Objects::nonNull)
            .map(PlacedNode::bounds)
            .findFirst()
            .orElse(placedNode.bounds());
    Rect wanted =
        placedNode
            .bounds()
            .centredOn(
                new Point(
                    anchor.centre().x(), anchor.bottom() + GAP + placedNode.bounds().height() / 2));
    // A nested node needs a wider gap if its zone has yet to be drawn around it.
    double gap = siblings.equals(diagram.nodes()) || area != null ? GAP : GAP + PADDING;
    return placedNode.moved(
        FreeSpaceFinder.near(
                wanted, placed.values().stream().map(PlacedNode::bounds).toList(), gap, area)
            .corner());
  }

  private boolean hasNoFixedPosition(DiagramNode node) {
    return Zone.flattened(List.of(node)).allMatch(inner -> constraints.of(inner).corner() == null);
  }

  /** Returns the area that a zone needs around a child, with {@code top} kept for the heading. */
  private static Rect padded(Rect child, double top) {
    return new Rect(
        child.x() - PADDING,
        child.y() - top,
        child.width() + 2 * PADDING,
        child.height() + top + PADDING);
  }
}
