package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts each arrow's label on its route, as near the middle as is free. */
final class Labels {
  private static final double STEP = 4;
  private static final double ARROWHEAD = 9;

  /** Excalidraw wraps an arrow's label at eleven times its font size. */
  static final double WIDEST = 10.5 * Font.SMALL.size;

  /** How far a label may reach beyond the drawing, into the margin around it. */
  private static final double OVERHANG = 22;

  private Labels() {}

  static Block place(Block block) {
    List<Rect> taken = new ArrayList<>(block.figures().stream().map(Figure::bounds).toList());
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
    List<Route> labelled = new ArrayList<>();
    for (Route route : block.routes()) {
      Optional<Text> label =
          route.arrow().label().isEmpty() ? Optional.empty() : find(route, block.routes(), taken);
      label.ifPresent(text -> taken.add(text.bounds().grown(2)));
      labelled.add(new Route(route.arrow(), route.points(), label.orElse(null)));
    }
    return new Block(block.figures(), labelled, block.width(), block.height());
  }

  private static Optional<Text> find(Route route, List<Route> all, List<Rect> taken) {
    String content = route.arrow().label();
    List<String> lines = TextMetrics.wrap(content, Font.SMALL, WIDEST, 2);
    double width =
        lines.stream().mapToDouble(line -> TextMetrics.width(line, Font.SMALL)).max().orElse(0);
    double height = (double) lines.size() * Font.SMALL.lineHeight;
    List<Rect> otherLines =
        all.stream()
            .filter(other -> !other.equals(route))
            .flatMap(other -> other.segments().stream())
            .toList();
    List<Rect> free =
        spots(route).stream()
            .map(
                spot ->
                    new Rect(
                        Math.round(spot.x() - width / 2),
                        Math.round(spot.y() - height / 2),
                        width,
                        height))
            .filter(spot -> taken.stream().noneMatch(spot::overlaps))
            .toList();
    Text.Tone tone = route.arrow().kind().warns() ? Text.Tone.WARNING : Text.Tone.MUTED;
    return Stream.concat(
            free.stream().filter(spot -> otherLines.stream().noneMatch(spot.grown(3)::overlaps)),
            free.stream())
        .findFirst()
        .map(spot -> new Text(lines, String.join("\n", lines), spot, Font.SMALL, tone, true));
  }

  private static List<Point> spots(Route route) {
    Point middle = route.middle();
    List<Point> spots = new ArrayList<>(List.of(middle));
    for (int at = 1; at < route.points().size(); at++) {
      Point from = route.points().get(at - 1);
      Point to = route.points().get(at);
      for (double distance = 0; distance < from.distanceTo(to); distance += STEP) {
        spots.add(from.towards(to, distance));
      }
    }
    spots.sort(Comparator.comparingDouble(middle::distanceTo));
    return spots;
  }
}
