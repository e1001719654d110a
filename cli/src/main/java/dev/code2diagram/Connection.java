package dev.code2diagram;

import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An arrow or a sequence message in a {@link Drawing}. Two instances are equal if they refer to the
 * same arrow.
 */
public final class Connection {
  private final Drawing drawing;
  private final DraftEdge edge;

  Connection(Drawing drawing, DraftEdge edge) {
    this.drawing = drawing;
    this.edge = edge;
  }

  /** Returns the shape at which the arrow starts. */
  public Shape from() {
    return new Shape(drawing, edge.from);
  }

  /** Returns the shape at which the arrow ends. */
  public Shape to() {
    return new Shape(drawing, edge.to);
  }

  /** Returns the arrow's label, which may be empty. */
  public String label() {
    return edge.label;
  }

  /** Sets the arrow's label. */
  public Connection label(String label) {
    edge.label = Objects.requireNonNull(label);
    return this;
  }

  /**
   * Sets the kind of relation, such as extends, composition, one-to-many, reply or async. The kind
   * determines the line style and the arrowheads.
   */
  public Connection kind(String kind) {
    edge.kind = Drawing.checked(() -> GraphKeywords.relation(kind, "kind"));
    return this;
  }

  /** Sets the line style: solid, dashed, dotted or thick. */
  public Connection style(String style) {
    return Drawing.checked(
        () -> {
          edge.style(style, "style");
          return this;
        });
  }

  /**
   * Sets the arrowheads at the start and the end of the line, such as none, arrow, diamond or many.
   */
  public Connection ends(String tail, String head) {
    edge.tail = Drawing.checked(() -> GraphKeywords.head(tail, "tail"));
    edge.head = Drawing.checked(() -> GraphKeywords.head(head, "head"));
    return this;
  }

  /** Sets the arrow's colour. It takes the same values as {@link Shape#color}. */
  public Connection color(String color) {
    edge.colour = Drawing.checked(() -> GraphKeywords.colour(color, "color"));
    return this;
  }

  /** Removes the arrow from its drawing. */
  public void remove() {
    drawing.draft.steps.remove(edge);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Connection connection && connection.edge.equals(edge);
  }

  @Override
  public int hashCode() {
    return edge.hashCode();
  }

  @Override
  public String toString() {
    return from() + " -> " + to() + (label().isEmpty() ? "" : ": " + label());
  }
}
