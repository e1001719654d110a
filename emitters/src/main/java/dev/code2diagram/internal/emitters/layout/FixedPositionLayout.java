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
 * Leaves nodes where their author put them, and finds room for the others near what they are joined
 * to.
 */
final class FixedPositionLayout {
  private static final double GAP = 48;
  private static final double PADDING = 24;

  private final Diagram diagram;
  private final LayoutConstraints placement;
  private final AuthoredBoxSizer sizes;
  private final Map<String, PlacedNode> placed = new LinkedHashMap<>();

  private FixedPositionLayout(Diagram diagram, LayoutConstraints placement) {
    this.diagram = diagram;
    this.placement = placement;
    Stream<Rect> spots =
        placement.spots().values().stream()
            .flatMap(
                spot ->
                    Stream.ofNullable(spot.corner())
                        .map(
                            corner ->
                                new Rect(corner.x(), corner.y(), spot.width(), spot.height())));
    double width =
        Stream.concat(
                spots, placement.strokes().stream().map(stroke -> Rect.around(stroke.points())))
            .reduce(Rect::union)
            .map(Rect::width)
            .orElse(0.0);
    // A wide drawing is shown smaller, so its text is made larger.
    sizes =
        new AuthoredBoxSizer(
            placement,
            AuthoredBoxSizer.USUAL_WIDTH,
            Math.min(
                4, Math.ceil(Font.SMALL.size() * Math.max(1, width / 1650)) / Font.SMALL.size()));
  }

  static Scene compose(Diagram diagram, LayoutConstraints placement) {
    var layout = new FixedPositionLayout(diagram, placement);
    List<Box> boxes =
        Zone.flattened(diagram.nodes()).filter(Box.class::isInstance).map(Box.class::cast).toList();
    for (Box box : boxes) {
      LayoutConstraints.Spot spot = placement.of(box);
      if (spot.corner() != null) {
        PlacedNode figure = layout.sizes.of(box);

        layout.placed.put(
            box.id(),
            figure.moved(
                layout.sizes.isFreeText(box)
                    ? spot.corner()
                        .plus(new Point(spot.width() / 2, spot.height() / 2))
                        .minus(figure.bounds().centre())
                    : spot.corner()));
      }
    }
    List<PlacedNode> figures = layout.level(diagram.nodes(), null);
    double zoom = layout.sizes.zoom();
    return new PageFrame(diagram, zoom)
        .under(
            AuthoredArrowRouter.finish(
                diagram, new LayoutBlock(figures, List.of(), 0, 0), placement.routes(), zoom),
            placement.strokes());
  }

  private List<PlacedNode> level(List<DiagramNode> nodes, @Nullable Rect area) {
    // What has a place goes first, so that the rest can keep clear of it.
    for (DiagramNode node :
        nodes.stream()
            .sorted(
                Comparator.comparing(
                    node ->
                        Zone.flattened(List.of(node))
                            .allMatch(inner -> placement.of(inner).corner() == null)))
            .toList()) {
      if (node instanceof Zone zone) {
        placed.put(zone.id(), zone(zone));
      } else if (!placed.containsKey(node.id())) {
        placed.put(node.id(), inFreeRoom(sizes.of((Box) node), nodes, area));
      }
    }
    return nodes.stream().map(node -> Objects.requireNonNull(placed.get(node.id()))).toList();
  }

  private PlacedNode zone(Zone zone) {
    LayoutConstraints.Spot spot = placement.of(zone);
    Rect given =
        spot.corner() == null
            ? null
            : new Rect(spot.corner().x(), spot.corner().y(), spot.width(), spot.height());
    double top =
        ZoneSizer.wholeHeading(zone, ZoneSizer.headingWidth(zone) * sizes.zoom() + 8, sizes.zoom())
                .bottom()
            + PADDING;
    List<PlacedNode> children =
        level(
            zone.nodes(),
            given == null
                ? null
                : new Rect(
                    given.x() + PADDING,
                    given.y() + top,
                    Math.max(0, given.width() - 2 * PADDING),
                    Math.max(0, given.height() - top - PADDING)));
    var least = new Rect(0, 0, ZoneSizer.headingWidth(zone) * sizes.zoom() + 2 * PADDING, top);
    Optional<Rect> needed =
        Stream.concat(
                Stream.ofNullable(given),
                children.stream()
                    .map(PlacedNode::bounds)
                    .filter(child -> given == null || !given.contains(child))
                    .map(
                        child ->
                            new Rect(
                                child.x() - PADDING,
                                child.y() - top,
                                child.width() + 2 * PADDING,
                                child.height() + top + PADDING)))
            .reduce(Rect::union);
    if (spot.heading() != null && needed.isPresent() && needed.get().equals(given)) {
      TextColumn heading =
          ZoneSizer.wholeHeading(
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
      return inFreeRoom(ZoneSizer.whole(zone, least, children, sizes.zoom()), List.of(), null);
    }
    return ZoneSizer.whole(
        zone,
        spot.width() > 0 ? needed.get() : needed.get().union(least.at(needed.get().corner())),
        children,
        sizes.zoom());
  }

  private PlacedNode inFreeRoom(
      PlacedNode figure, List<DiagramNode> siblings, @Nullable Rect area) {
    String id = figure.node().id();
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
            .orElse(figure.bounds());
    Rect wanted =
        figure
            .bounds()
            .centredOn(
                new Point(
                    anchor.centre().x(), anchor.bottom() + GAP + figure.bounds().height() / 2));
    // A zone may yet be drawn around it.
    double gap = siblings.equals(diagram.nodes()) || area != null ? GAP : GAP + PADDING;
    return figure.moved(
        FreeSpaceFinder.near(
                wanted, placed.values().stream().map(PlacedNode::bounds).toList(), gap, area)
            .corner());
  }
}
