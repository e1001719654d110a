package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node in its place.
 *
 * @param texts the title first
 * @param rules how far below its top the lines between compartments lie
 * @param children what a zone holds
 * @param routes the arrows between those
 * @param icon where the node's icon is, if it has one
 */
public record PlacedNode(
    DiagramNode node,
    Rect bounds,
    List<TextBlock> texts,
    List<Double> rules,
    List<PlacedNode> children,
    List<ArrowRoute> routes,
    @Nullable Rect icon) {
  public PlacedNode(
      DiagramNode node,
      Rect bounds,
      List<TextBlock> texts,
      List<Double> rules,
      List<PlacedNode> children,
      List<ArrowRoute> routes) {
    this(node, bounds, texts, rules, children, routes, null);
  }

  public PlacedNode moved(Point offset) {
    return new PlacedNode(
        node,
        bounds.moved(offset),
        texts.stream().map(text -> text.moved(offset)).toList(),
        rules,
        children.stream().map(child -> child.moved(offset)).toList(),
        routes.stream().map(route -> route.moved(offset)).toList(),
        icon == null ? null : icon.moved(offset));
  }

  public boolean has(Box.Style style) {
    return node instanceof Box box && box.style() == style;
  }

  public boolean isRoundOrPointed() {
    return has(Box.Style.DIAMOND) || has(Box.Style.ELLIPSE) || has(Box.Style.DOT);
  }

  /** The strip of a lane that holds its heading. */
  public Rect laneHeading() {
    double bottom =
        texts.stream().mapToDouble(text -> text.bounds().bottom()).max().orElse(bounds.y());
    return new Rect(bounds.x(), bounds.y(), bounds.width(), Math.max(12, bottom + 8 - bounds.y()));
  }

  /** The corners of its outline; none when that is more or less a rectangle. */
  public List<Point> corners() {
    return node instanceof Box box ? box.style().corners(bounds) : List.of();
  }

  /** The figures with all that is inside them, zones before their contents. */
  public static Stream<PlacedNode> flattened(List<PlacedNode> figures) {
    return figures.stream()
        .flatMap(figure -> Stream.concat(Stream.of(figure), flattened(figure.children)));
  }
}
