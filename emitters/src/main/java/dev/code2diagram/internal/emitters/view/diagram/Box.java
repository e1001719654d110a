package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A labelled shape.
 *
 * @param detail a sentence that may be shortened to fit
 * @param compartments a class's fields and methods
 */
public record Box(
    String id,
    Style style,
    String title,
    String subtitle,
    String detail,
    List<List<Row>> compartments,
    @Nullable DomainColour accent,
    String link,
    boolean band,
    NodeStyle dress)
    implements DiagramNode {
  public Box(
      String id,
      Style style,
      String title,
      String subtitle,
      String detail,
      List<List<Row>> compartments,
      @Nullable DomainColour accent,
      String link,
      boolean band) {
    this(id, style, title, subtitle, detail, compartments, accent, link, band, NodeStyle.NONE);
  }

  public Box {
    compartments = List.copyOf(compartments);
  }

  /** How a box looks. */
  public enum Style {
    /** Plain, to stand on a zone's tint. */
    CARD,
    /** In its accent's tint. */
    TINTED,
    /** Dashed: it stands for what was folded away. */
    FOLDED,
    /** A tinted header over compartments. */
    CLASS,
    /** A cylinder. */
    STORE,
    /** Pointed at both sides. */
    DECISION,
    /** Round at both sides: where something starts or ends. */
    TERMINAL,
    ELLIPSE,
    DIAMOND,
    PARALLELOGRAM,
    TRAPEZOID,
    /** A sheet with a folded corner. */
    NOTE,
    /** No border and no ground. */
    TEXT,
    /** A small disc, where the life of a state machine starts or ends. */
    DOT;

    /** What graph JSON calls it. */
    public String word() {
      return switch (this) {
        case CARD, TINTED -> "box";
        case FOLDED -> "dashed";
        case STORE -> "cylinder";
        case DECISION -> "hexagon";
        case TERMINAL -> "pill";
        default -> English.word(this);
      };
    }

    /** The corners of its outline; none for a style that is more or less a rectangle. */
    public List<Point> corners(Rect box) {
      double tip = Math.min(11, box.width() / 4);
      Point middle = box.centre();
      double[] xy =
          switch (this) {
            case DECISION ->
                new double[] {
                  box.x() + tip,
                  box.y(),
                  box.right() - tip,
                  box.y(),
                  box.right(),
                  middle.y(),
                  box.right() - tip,
                  box.bottom(),
                  box.x() + tip,
                  box.bottom(),
                  box.x(),
                  middle.y()
                };
            case DIAMOND ->
                new double[] {
                  middle.x(),
                  box.y(),
                  box.right(),
                  middle.y(),
                  middle.x(),
                  box.bottom(),
                  box.x(),
                  middle.y()
                };
            case PARALLELOGRAM ->
                new double[] {
                  box.x() + tip,
                  box.y(),
                  box.right(),
                  box.y(),
                  box.right() - tip,
                  box.bottom(),
                  box.x(),
                  box.bottom()
                };
            case TRAPEZOID ->
                new double[] {
                  box.x() + tip,
                  box.y(),
                  box.right() - tip,
                  box.y(),
                  box.right(),
                  box.bottom(),
                  box.x(),
                  box.bottom()
                };
            case NOTE ->
                new double[] {
                  box.x(),
                  box.y(),
                  box.right() - tip,
                  box.y(),
                  box.right(),
                  box.y() + tip,
                  box.right(),
                  box.bottom(),
                  box.x(),
                  box.bottom()
                };
            default -> new double[0];
          };
      return this == ELLIPSE || this == DOT
          ? box.arc(0, 345)
          : IntStream.range(0, xy.length / 2)
              .mapToObj(at -> new Point(xy[2 * at], xy[2 * at + 1]))
              .toList();
    }
  }

  /**
   * A member of a class.
   *
   * @param visibility UML's sign, or empty
   * @param parameters null for a field
   */
  public record Row(String visibility, String name, @Nullable String parameters, String type) {
    public String text() {
      return (visibility.isEmpty() ? "" : visibility + " ")
          + name
          + (parameters == null ? "" : "(" + parameters + ")")
          + (type.isEmpty() ? "" : ": " + type);
    }
  }

  public static Box of(
      String id,
      Style style,
      String title,
      String subtitle,
      @Nullable DomainColour accent,
      String link) {
    return new Box(id, style, title, subtitle, "", List.of(), accent, link, false);
  }

  public Box withDetail(String sentence) {
    return new Box(id, style, title, subtitle, sentence, compartments, accent, link, band);
  }

  /** This box as a band, with a note on who uses it. */
  public Box asBand(String note) {
    return new Box(id, style, title, subtitle + " · " + note, "", compartments, accent, link, true);
  }

  public Box withId(String newId) {
    return new Box(newId, style, title, subtitle, detail, compartments, accent, link, band);
  }

  public Box linkedTo(String target) {
    return new Box(id, style, title, subtitle, detail, compartments, accent, target, band);
  }
}
