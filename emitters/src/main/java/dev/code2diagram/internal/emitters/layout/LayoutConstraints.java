package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an author has settled about the places in a diagram.
 *
 * @param spots by the id of a node; the others get free room
 * @param routes by the index of an arrow; the others are routed
 * @param columns of a grid to put the nodes in, or 0
 */
public record LayoutConstraints(
    Map<String, Spot> spots, Map<Integer, List<Point>> routes, List<Stroke> strokes, int columns) {
  static final LayoutConstraints NONE = new LayoutConstraints(Map.of(), Map.of(), List.of(), 0);

  /**
   * The place of one node.
   *
   * @param corner null to have it chosen
   * @param width 0 for the size that its text needs
   * @param fontSize of its title, or 0 for ours
   * @param heading the middle of a zone's heading, or null to have it chosen
   */
  public record Spot(
      @Nullable Point corner,
      double width,
      double height,
      double fontSize,
      @Nullable Point heading) {
    public Spot(@Nullable Point corner, double width, double height, double fontSize) {
      this(corner, width, height, fontSize, null);
    }

    public static final Spot ANY = new Spot(null, 0, 0, 0);

    public Spot headedAt(Point middle) {
      return new Spot(corner, width, height, fontSize, middle);
    }

    public static Spot of(Rect bounds, double fontSize) {
      return new Spot(bounds.corner(), bounds.width(), bounds.height(), fontSize);
    }
  }

  Spot of(DiagramNode node) {
    return spots.getOrDefault(node.id(), Spot.ANY);
  }

  boolean hasPlaces() {
    return spots.values().stream().anyMatch(spot -> spot.corner() != null);
  }
}
