package dev.code2diagram;

import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shape or a group in a {@link Drawing}. Two instances are equal if they refer to the same shape.
 */
public final class Shape {
  final DraftNode item;

  private final Drawing drawing;

  Shape(Drawing drawing, DraftNode item) {
    this.drawing = drawing;
    this.item = item;
  }

  /** Returns the shape's label. */
  public String label() {
    return item.label;
  }

  /** Sets the shape's label. Line breaks in it are kept. */
  public Shape label(String label) {
    item.label = Objects.requireNonNull(label);
    return this;
  }

  /** Sets a line of smaller text below the label. */
  public Shape subtitle(String subtitle) {
    item.subtitle = Objects.requireNonNull(subtitle);
    return this;
  }

  /** Sets the outline, such as box, pill, cylinder or note. */
  public Shape shape(String shape) {
    item.shape = Drawing.checked(() -> GraphKeywords.shape(shape, "shape"));
    return this;
  }

  /** Sets the colour: blue, green, amber, violet, teal, coral, grey or {@code #rrggbb}. */
  public Shape color(String color) {
    item.colour = Drawing.checked(() -> GraphKeywords.colour(color, "color"));
    return this;
  }

  /**
   * Sets the icon, such as database, queue, cloud or user, or an item of a {@link Drawing#library}.
   */
  public Shape icon(String icon) {
    item.icon = Drawing.checked(() -> drawing.icons.require(icon, "icon"));
    return this;
  }

  /** Sets the address that a click on the shape opens. */
  public Shape link(String address) {
    item.link = Objects.requireNonNull(address);
    return this;
  }

  /** Adds a compartment of a class or table, with rows such as {@code + total(): Money}. */
  public Shape rows(String... rows) {
    item.compartments =
        Stream.concat(
                item.compartments.stream(),
                Stream.of(Stream.of(rows).map(GraphKeywords::row).toList()))
            .toList();
    return this;
  }

  /**
   * Fixes the position of the shape's top left corner. Once one shape is fixed, the others are
   * placed in free space near the shapes that they are connected to.
   */
  public Shape at(double x, double y) {
    Point corner = Drawing.point(x, y);
    Point before = item.spot.corner();
    for (DraftNode inner : drawing.draft.items()) {
      Point own = inner.spot.corner();
      if (before != null
          && own != null
          && !inner.equals(item)
          && inner.selfAndAncestors().anyMatch(item::equals)) {
        place(inner, own.plus(corner.minus(before)), inner.spot.width(), inner.spot.height());
      }
    }
    return place(item, corner, item.spot.width(), item.spot.height());
  }

  /** Fixes the shape's size. The shape still grows taller if its text needs more room. */
  public Shape size(double width, double height) {
    Point size = Drawing.point(width, height);
    if (size.x() < 1 || size.y() < 1) {
      throw Drawing.refusal("a size must be at least 1 by 1, not " + width + " by " + height);
    }
    return place(item, item.spot.corner(), size.x(), size.y());
  }

  /** Adds shapes to this group. They must not be in another group. */
  public Shape add(Shape... members) {
    if (!item.isGroup) {
      throw Drawing.refusal("'" + label() + "' is not a group");
    }
    return Drawing.checked(
        () -> {
          Stream.of(members)
              .forEach(
                  member -> drawing.draft.put(drawing.own(member), drawing.own(this), item.where));
          return this;
        });
  }

  /**
   * Removes the shape and its connections from the drawing. The members of a removed group stay.
   */
  public void remove() {
    drawing.draft.remove(item);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && shape.item.equals(item);
  }

  @Override
  public int hashCode() {
    return item.hashCode();
  }

  @Override
  public String toString() {
    return label();
  }

  private Shape place(DraftNode moved, @Nullable Point corner, double width, double height) {
    moved.spot = new LayoutConstraints.NodeConstraint(corner, width, height, moved.spot.fontSize());
    drawing.draft.edges().stream()
        .filter(edge -> edge.touches(moved))
        .forEach(edge -> edge.route = List.of());
    return this;
  }
}
