package dev.code2diagram;

import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An arrow or a message of a {@link Drawing}. Two are equal when they stand for the same one. */
public final class Connection {
  private final Drawing drawing;
  private final DraftEdge edge;

  Connection(Drawing drawing, DraftEdge edge) {
    this.drawing = drawing;
    this.edge = edge;
  }

  /** Returns where it starts. */
  public Shape from() {
    return new Shape(drawing, edge.from);
  }

  /** Returns where it ends. */
  public Shape to() {
    return new Shape(drawing, edge.to);
  }

  /** Returns its label, which may be empty. */
  public String label() {
    return edge.label;
  }

  /** Changes its label. */
  public Connection label(String label) {
    edge.label = Objects.requireNonNull(label);
    return this;
  }

  /**
   * Such as extends, composition, one-to-many, reply or async, which gives it their line and ends.
   */
  public Connection kind(String kind) {
    edge.kind = Drawing.checked(() -> GraphKeywords.relation(kind, "kind"));
    return this;
  }

  /** One of solid, dashed, dotted and thick. */
  public Connection style(String style) {
    return Drawing.checked(
        () -> {
          edge.style(style, "style");
          return this;
        });
  }

  /** The shapes at its start and its end, such as none, arrow, diamond or many. */
  public Connection ends(String tail, String head) {
    edge.tail = Drawing.checked(() -> GraphKeywords.head(tail, "tail"));
    edge.head = Drawing.checked(() -> GraphKeywords.head(head, "head"));
    return this;
  }

  /** As {@link Shape#color}. */
  public Connection color(String color) {
    edge.colour = Drawing.checked(() -> GraphKeywords.colour(color, "color"));
    return this;
  }

  /** Removes it. */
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
