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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts each arrow's label on its route, as near the middle as is free. */
final class ArrowLabelPlacer {
  private static final double STEP = 4;
  private static final double ARROWHEAD = 9;

  /** Excalidraw wraps an arrow's label at eleven times its font size. */
  static final double WIDEST = 10.5 * Font.SMALL.size();

  /** How far a label may reach beyond the drawing, into the margin around it. */
  private static final double OVERHANG = 22;

  private ArrowLabelPlacer() {}

  static LayoutBlock place(LayoutBlock block) {
    List<Rect> taken = new ArrayList<>(block.figures().stream().map(PlacedNode::bounds).toList());
    block
        .routes()
        .forEach(
            route ->
                taken.add(
                    Rect.spanning(
                            route.points().get(route.points().size() - 1),
                            route.points().get(route.points().size() - 1))
                        .grown(ARROWHEAD)));
    double far = block.width() + block.height();
    taken.add(new Rect(-OVERHANG - far, -far, far, 3 * far));
    taken.add(new Rect(block.width() + OVERHANG, -far, far, 3 * far));
    List<ArrowRoute> labelled = new ArrayList<>();
    for (ArrowRoute route : block.routes()) {
      Optional<TextBlock> label =
          route.arrow().label().isEmpty() ? Optional.empty() : find(route, block.routes(), taken);
      label.ifPresent(text -> taken.add(text.bounds().grown(2)));
      labelled.add(new ArrowRoute(route.arrow(), route.points(), label.orElse(null)));
    }
    return new LayoutBlock(block.figures(), labelled, block.width(), block.height());
  }

  /** Leaves none out, and lets no other take the room that the layout kept for one. */
  static List<ArrowRoute> placeAll(List<PlacedNode> figures, List<ArrowRoute> routes, double zoom) {
    List<Rect> taken = new ArrayList<>();
    PlacedNode.flattened(figures)
        .forEach(
            figure -> {
              if (figure.node() instanceof Box) {
                taken.add(figure.bounds().grown(2));
              } else {
                figure.texts().forEach(text -> taken.add(text.bounds().grown(2)));
              }
            });
    routes.forEach(
        route ->
            Stream.of(route.points().get(0), route.points().get(route.points().size() - 1))
                .forEach(end -> taken.add(Rect.spanning(end, end).grown(ARROWHEAD))));
    routes.stream()
        .flatMap(route -> Stream.ofNullable(route.label()))
        .forEach(label -> taken.add(label.bounds()));
    List<ArrowRoute> labelled = new ArrayList<>();
    for (ArrowRoute route : routes) {
      TextBlock label =
          route.label() != null ? route.label() : whole(route.arrow(), zoom).orElse(null);
      if (label != null) {
        Rect size = label.bounds();
        taken.remove(size);
        Rect spot =
            route.label() != null
                ? freest(
                        Stream.of(size.centredOn(route.middle()))
                            .filter(middle -> !route.arrow().from().equals(route.arrow().to())),
                        route,
                        routes,
                        taken,
                        true)
                    .orElse(size)
                : freest(spots(route).stream().map(size::centredOn), route, routes, taken, false)
                    .or(() -> freest(beside(route, size), route, routes, taken, false))
                    .orElse(size.centredOn(route.middle()));
        taken.add(spot);
        label = label.moved(spot.corner().minus(size.corner()));
      }
      labelled.add(new ArrowRoute(route.arrow(), route.points(), label));
    }
    return labelled;
  }

  /** At the origin; empty for an arrow without words. */
  static Optional<TextBlock> whole(Arrow arrow, double zoom) {
    Font font = Font.SMALL.times(zoom);
    double width = WIDEST * font.size() / Font.SMALL.size();
    return new TextColumn(0, 0, width)
        .add(arrow.label(), font, TextBlock.Tone.MUTED, true, TextColumn.WHOLE).texts().stream()
            .map(text -> text.moved(new Point(-text.bounds().x(), 0)))
            .findFirst();
  }

  /** Places off the route, the nearest first. */
  private static Stream<Rect> beside(ArrowRoute route, Rect size) {
    return IntStream.rangeClosed(1, 12)
        .boxed()
        .flatMap(
            step ->
                Stream.of(
                    new Point(0, -12.0 * step),
                    new Point(0, 12.0 * step),
                    new Point(12.0 * step, 0),
                    new Point(-12.0 * step, 0)))
        .map(offset -> size.centredOn(route.middle().plus(offset)));
  }

  /**
   * The first free place that no other line runs through, or unless it must be clear the first free
   * one.
   */
  private static Optional<Rect> freest(
      Stream<Rect> spots,
      ArrowRoute route,
      List<ArrowRoute> all,
      List<Rect> taken,
      boolean mustBeClear) {
    Rect reach = Rect.around(route.points()).grown(4 * WIDEST);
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

  private static Optional<TextBlock> find(
      ArrowRoute route, List<ArrowRoute> all, List<Rect> taken) {
    String content = route.arrow().label();
    List<String> lines = TextMetrics.wrap(content, Font.SMALL, WIDEST, 2);
    double width =
        lines.stream().mapToDouble(line -> TextMetrics.width(line, Font.SMALL)).max().orElse(0);
    double height = (double) lines.size() * Font.SMALL.lineHeight();
    TextBlock.Tone tone =
        route.arrow().kind().warns() ? TextBlock.Tone.WARNING : TextBlock.Tone.MUTED;
    return freest(
            spots(route).stream()
                .map(
                    spot ->
                        new Rect(
                            Math.round(spot.x() - width / 2),
                            Math.round(spot.y() - height / 2),
                            width,
                            height)),
            route,
            all,
            taken,
            false)
        .map(spot -> new TextBlock(lines, String.join("\n", lines), spot, Font.SMALL, tone, true));
  }

  private static List<Point> spots(ArrowRoute route) {
    Point middle = route.middle();
    List<Point> spots = new ArrayList<>(List.of(middle));
    for (int at = 1; at < route.points().size(); at++) {
      Point from = route.points().get(at - 1);
      Point to = route.points().get(at);
      for (double distance = 0;
          distance < from.distanceTo(to);
          distance += Math.max(STEP, from.distanceTo(to) / 500)) {
        spots.add(from.towards(to, distance));
      }
    }
    spots.sort(Comparator.comparingDouble(middle::distanceTo));
    return spots;
  }
}
