package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Places each arrow's label on its route, at the free position nearest to the route's middle. */
final class ArrowLabelPlacer {
  private static final double CANDIDATE_SPACING = 4;
  private static final double ARROWHEAD_CLEARANCE = 9;

  /**
   * The greatest width of an arrow's label. Excalidraw wraps a label at eleven times its font size,
   * so this stays just below that.
   */
  static final double MAX_LABEL_WIDTH = 10.5 * Font.SMALL.size();

  /** How far a label may reach beyond the drawing, into the margin around it. */
  private static final double OVERHANG = 22;

  /** The distance between the candidate positions that are tried beside a route. */
  private static final double SIDE_STEP = 12;

  private static final int SIDE_STEPS = 12;
  private static final int MAX_CANDIDATES_PER_SEGMENT = 500;

  private ArrowLabelPlacer() {}

  static LayoutBlock place(LayoutBlock block) {
    List<Rect> taken =
        new ArrayList<>(block.placedNodes().stream().map(PlacedNode::bounds).toList());
    for (ArrowRoute route : block.routes()) {
      Point tip = route.points().get(route.points().size() - 1);
      taken.add(Rect.spanning(tip, tip).grown(ARROWHEAD_CLEARANCE));
    }
    double far = block.width() + block.height();
    taken.add(new Rect(-OVERHANG - far, -far, far, 3 * far));
    taken.add(new Rect(block.width() + OVERHANG, -far, far, 3 * far));
    List<ArrowRoute> labelled = new ArrayList<>();
    for (ArrowRoute route : block.routes()) {
      Optional<TextBlock> label =
          route.arrow().label().isEmpty()
              ? Optional.empty()
              : placeLabel(route, block.routes(), taken);
      label.ifPresent(text -> taken.add(text.bounds().grown(2)));
      labelled.add(new ArrowRoute(route.arrow(), route.points(), label.orElse(null)));
    }
    return new LayoutBlock(block.placedNodes(), labelled, block.width(), block.height());
  }

  /**
   * Places the labels of an authored diagram. Every label is placed, even where there is no free
   * space, and no label takes the space that the layout reserved for another.
   */
  static List<ArrowRoute> placeAll(
      List<PlacedNode> placedNodes, List<ArrowRoute> routes, double zoom) {
    List<Rect> taken = new ArrayList<>();
    PlacedNode.flattened(placedNodes)
        .forEach(
            placedNode -> {
              if (placedNode.node() instanceof Box) {
                taken.add(placedNode.bounds().grown(2));
              } else {
                placedNode.texts().forEach(text -> taken.add(text.bounds().grown(2)));
              }
            });
    routes.forEach(
        route ->
            Stream.of(route.points().get(0), route.points().get(route.points().size() - 1))
                .forEach(end -> taken.add(Rect.spanning(end, end).grown(ARROWHEAD_CLEARANCE))));
    routes.stream()
        .flatMap(route -> Stream.ofNullable(route.label()))
        .forEach(label -> taken.add(label.bounds()));
    List<ArrowRoute> labelled = new ArrayList<>();
    for (ArrowRoute route : routes) {
      TextBlock label =
          route.label() != null ? route.label() : fullLabel(route.arrow(), zoom).orElse(null);
      if (label != null) {
        Rect size = label.bounds();
        taken.remove(size);
        Rect spot =
            route.label() != null
                ? middleOrReserved(size, route, routes, taken)
                : bestPosition(size, route, routes, taken);
        taken.add(spot);
        label = label.moved(spot.corner().minus(size.corner()));
      }
      labelled.add(new ArrowRoute(route.arrow(), route.points(), label));
    }
    return labelled;
  }

  /** Moves a label from its reserved position to the middle of its route, if that is clear. */
  private static Rect middleOrReserved(
      Rect reserved, ArrowRoute route, List<ArrowRoute> all, List<Rect> taken) {
    if (route.arrow().from().equals(route.arrow().to())) {
      return reserved;
    }
    return firstFree(Stream.of(reserved.centredOn(route.middle())), route, all, taken, true)
        .orElse(reserved);
  }

  /** Returns a free position on the route, else one beside it, else the middle of the route. */
  private static Rect bestPosition(
      Rect size, ArrowRoute route, List<ArrowRoute> all, List<Rect> taken) {
    return firstFree(pointsAlong(route).stream().map(size::centredOn), route, all, taken, false)
        .or(() -> firstFree(beside(route, size), route, all, taken, false))
        .orElse(size.centredOn(route.middle()));
  }

  /**
   * Returns an arrow's label, wrapped but never shortened, positioned at the origin. The result is
   * empty if the arrow has no label.
   */
  static Optional<TextBlock> fullLabel(Arrow arrow, double zoom) {
    Font font = Font.SMALL.times(zoom);
    double width = MAX_LABEL_WIDTH * font.size() / Font.SMALL.size();
    return new TextColumn(0, 0, width)
        .add(arrow.label(), font, TextBlock.Tone.MUTED, true, TextColumn.ALL_LINES).texts().stream()
            .map(text -> text.moved(new Point(-text.bounds().x(), 0)))
            .findFirst();
  }

  /** Returns candidate positions for a label beside the middle of its route, nearest first. */
  private static Stream<Rect> beside(ArrowRoute route, Rect size) {
    List<Point> offsets = new ArrayList<>();
    for (int step = 1; step <= SIDE_STEPS; step++) {
      double distance = SIDE_STEP * step;
      offsets.add(new Point(0, -distance));
      offsets.add(new Point(0, distance));
      offsets.add(new Point(distance, 0));
      offsets.add(new Point(-distance, 0));
    }
    return offsets.stream().map(offset -> size.centredOn(route.middle().plus(offset)));
  }

  /**
   * Returns the first free position that no other arrow runs through. If there is none and {@code
   * mustBeClear} is false, returns the first free position.
   */
  private static Optional<Rect> firstFree(
      Stream<Rect> spots,
      ArrowRoute route,
      List<ArrowRoute> all,
      List<Rect> taken,
      boolean mustBeClear) {
    Rect reach = Rect.around(route.points()).grown(4 * MAX_LABEL_WIDTH);
    List<Rect> near = taken.stream().filter(reach::overlaps).toList();
    List<Rect> otherLines =
        all.stream()
            .filter(other -> !other.equals(route))
            .flatMap(other -> other.segments().stream())
            .filter(reach::overlaps)
            .toList();
    List<Rect> free = spots.filter(spot -> near.stream().noneMatch(spot::overlaps)).toList();
    return Stream.concat(
            free.stream().filter(spot -> otherLines.stream().noneMatch(spot.grown(3)::overlaps)),
            free.stream().filter(spot -> !mustBeClear))
        .findFirst();
  }

  private static Optional<TextBlock> placeLabel(
      ArrowRoute route, List<ArrowRoute> all, List<Rect> taken) {
    String content = route.arrow().label();
    List<String> lines = TextMetrics.wrap(content, Font.SMALL, MAX_LABEL_WIDTH, 2);
    double width =
        lines.stream().mapToDouble(line -> TextMetrics.width(line, Font.SMALL)).max().orElse(0);
    double height = (double) lines.size() * Font.SMALL.lineHeight();
    TextBlock.Tone tone =
        route.arrow().kind().warns() ? TextBlock.Tone.WARNING : TextBlock.Tone.MUTED;
    List<Rect> candidates = new ArrayList<>();
    for (Point centre : pointsAlong(route)) {
      long left = Math.round(centre.x() - width / 2);
      long top = Math.round(centre.y() - height / 2);
      candidates.add(new Rect(left, top, width, height));
    }
    return firstFree(candidates.stream(), route, all, taken, false)
        .map(spot -> new TextBlock(lines, String.join("\n", lines), spot, Font.SMALL, tone, true));
  }

  private static List<Point> pointsAlong(ArrowRoute route) {
    Point middle = route.middle();
    List<Point> spots = new ArrayList<>(List.of(middle));
    for (int at = 1; at < route.points().size(); at++) {
      Point from = route.points().get(at - 1);
      Point to = route.points().get(at);
      for (double distance = 0;
          distance < from.distanceTo(to);
          distance +=
              Math.max(CANDIDATE_SPACING, from.distanceTo(to) / MAX_CANDIDATES_PER_SEGMENT)) {
        spots.add(from.towards(to, distance));
      }
    }
    spots.sort(Comparator.comparingDouble(middle::distanceTo));
    return spots;
  }
}
