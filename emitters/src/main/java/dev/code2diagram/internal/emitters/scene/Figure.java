package dev.code2diagram.internal.emitters.scene;

import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Node;
import java.util.List;

/**
 * A node in its place.
 *
 * @param texts the title first
 * @param rules how far below its top the lines between compartments lie
 * @param children a zone's boxes
 * @param routes the arrows between those boxes
 */
public record Figure(
    Node node,
    Rect bounds,
    List<Text> texts,
    List<Double> rules,
    List<Figure> children,
    List<Route> routes) {
  public Figure moved(Point offset) {
    return new Figure(
        node,
        bounds.moved(offset),
        texts.stream().map(text -> text.moved(offset)).toList(),
        rules,
        children.stream().map(child -> child.moved(offset)).toList(),
        routes.stream().map(route -> route.moved(offset)).toList());
  }

  public boolean has(Box.Style style) {
    return node instanceof Box box && box.style() == style;
  }
}
