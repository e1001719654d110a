package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An arrow in a diagram draft. Its line style and arrowheads default to those of its kind. */
public final class DraftEdge implements DraftStep {
  public final DraftNode from;
  public final DraftNode to;
  public final String where;
  public String label = "";
  public String colour = "";
  public double strength;

  /** The kind of arrow, or null for the default in this kind of diagram. */
  public Arrow.@Nullable Kind kind;

  public Arrow.@Nullable Line line;
  public Arrow.@Nullable Head tail;
  public Arrow.@Nullable Head head;

  /** The points of a fixed route, or an empty list to have the arrow routed automatically. */
  public List<Point> route = List.of();

  DraftEdge(DraftNode from, DraftNode to, String where) {
    this.from = from;
    this.to = to;
    this.where = where;
  }

  /** Sets the line style from a keyword: solid, dashed, dotted or thick. */
  public void style(String word, String place) {
    line = GraphKeywords.line(word, place);
    strength = word.strip().equalsIgnoreCase("thick") ? 1 : 0;
  }

  public boolean touches(DraftNode item) {
    return from.equals(item) || to.equals(item);
  }

  Arrow arrow(Arrow.Kind usual) {
    var plain = new Arrow(from.id, to.id, Objects.requireNonNullElse(kind, usual), label, strength);
    return new Arrow(
        from.id,
        to.id,
        plain.kind(),
        label.strip(),
        strength,
        Objects.requireNonNullElse(line, plain.line()),
        Objects.requireNonNullElse(tail, plain.tail()),
        Objects.requireNonNullElse(head, plain.head()),
        NamedColours.ofLine(colour));
  }
}
