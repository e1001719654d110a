package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Centres the person at the top of a system diagram over the boxes that they use, and joins their
 * arrows into one stem that branches.
 */
final class PersonCentring {
  private static final double STEM_LENGTH = 18;
  private static final double SHORTEST_ARROW = 48;

  private PersonCentring() {}

  /** Returns the block unchanged unless the person is alone above a row that holds all they use. */
  static LayoutBlock centre(LayoutBlock block) {
    PlacedNode person = block.placedNodes().get(0);
    if (!person.has(Box.Style.TEXT)) {
      return block;
    }
    List<PlacedNode> others = block.placedNodes().subList(1, block.placedNodes().size());
    Map<String, Rect> bounds = new HashMap<>();
    others.forEach(other -> bounds.put(other.node().id(), other.bounds()));
    Map<Arrow, Rect> targets = new LinkedHashMap<>();
    List<ArrowRoute> routes = new ArrayList<>();
    for (ArrowRoute route : block.routes()) {
      if (route.arrow().from().equals(person.node().id())) {
        targets.put(route.arrow(), Objects.requireNonNull(bounds.get(route.arrow().to())));
      } else {
        routes.add(route);
      }
    }
    Rect rest = new LayoutBlock(others, routes, 0, 0).extent(Stream.empty());
    double endOfFirstRow = bounds.values().stream().mapToDouble(Rect::bottom).min().orElseThrow();
    if (rest.y() < person.bounds().bottom()
        || targets.values().stream().anyMatch(target -> target.y() >= endOfFirstRow)) {
      return block;
    }
    List<Double> middles = targets.values().stream().map(PersonCentring::middle).sorted().toList();
    // With an odd number of boxes, standing over the middle one keeps its arrow straight.
    double x =
        Math.rint((middles.get((middles.size() - 1) / 2) + middles.get(middles.size() / 2)) / 2);
    var feet = new Point(x, rest.y() - SHORTEST_ARROW);
    targets.forEach(
        (arrow, target) -> routes.add(new ArrowRoute(arrow, branch(feet, target), null)));
    List<PlacedNode> nodes = new ArrayList<>(others);
    nodes.add(
        0, person.moved(feet.minus(new Point(middle(person.bounds()), person.bounds().bottom()))));
    return LayoutBlock.enclosing(nodes, routes);
  }

  private static List<Point> branch(Point feet, Rect target) {
    var end = new Point(middle(target), target.y());
    double y = feet.y() + STEM_LENGTH;
    return end.x() == feet.x()
        ? List.of(feet, end)
        : List.of(feet, new Point(feet.x(), y), new Point(end.x(), y), end);
  }

  private static double middle(Rect box) {
    return Math.rint(box.centre().x());
  }
}
