package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An arrow of a draft. Its line and ends are those of its kind until they are set. */
public final class DraftEdge implements DraftStep {
  public final DraftNode from;
  public final DraftNode to;
  public final String where;
  public String label = "";
  public String colour = "";
  public double strength;

  /** Null for the usual one of the draft's kind. */
  public Arrow.@Nullable Kind kind;

  public Arrow.@Nullable Line line;
  public Arrow.@Nullable Head tail;
  public Arrow.@Nullable Head head;

  /** Empty to have it routed. */
  public List<Point> route = List.of();

  DraftEdge(DraftNode from, DraftNode to, String where) {
    this.from = from;
    this.to = to;
    this.where = where;
  }

  /** One of solid, dashed, dotted and thick. */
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
