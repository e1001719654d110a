package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A labelled shape in a diagram.
 *
 * @param detail an extra sentence, which the layout may shorten to fit
 * @param compartments the groups of rows below the title, such as a class's fields and methods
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
    NodeStyle nodeStyle)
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
    /** A plain box, meant to stand on the tinted background of a zone. */
    CARD,
    /** A box filled with a light tint of its accent colour. */
    TINTED,
    /** A dashed box that stands for several things that were left out. */
    FOLDED,
    /** A UML class box, with a tinted header above its compartments. */
    CLASS,
    /** A cylinder, for a database or another data store. */
    STORE,
    /** A hexagon with points on the left and right, for a branch in a flowchart. */
    DECISION,
    /** A pill shape, for the start or the end of something. */
    TERMINAL,
    ELLIPSE,
    DIAMOND,
    PARALLELOGRAM,
    TRAPEZOID,
    /** A sheet of paper with a folded corner. */
    NOTE,
    /** Bare text, without a border or a background. */
    TEXT,
    /** A small disc that marks the initial or final state of a state machine. */
    DOT;

    /** Returns the name of this shape in the graph JSON format. */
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

    /**
     * Returns the corners of this shape's outline, or an empty list for shapes that are roughly
     * rectangular.
     */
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
   * One line in a compartment of a box, such as a member of a class.
   *
   * @param visibility the UML visibility sign, such as {@code +}, or empty
   * @param parameters a method's parameters as text, or null for a field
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

  /** Returns this box as a band along the bottom of the diagram, with a note on who uses it. */
  public Box asBand(String note) {
    return new Box(id, style, title, subtitle + " · " + note, "", compartments, accent, link, true);
  }

  public Box withId(String newId) {
    return new Box(newId, style, title, subtitle, detail, compartments, accent, link, band);
  }

  /** Returns this box with the built-in icon of the given name above its title. */
  public Box withIcon(String name) {
    return new Box(
        id,
        style,
        title,
        subtitle,
        detail,
        compartments,
        accent,
        link,
        band,
        NodeStyle.withIcon(name));
  }

  public Box linkedTo(String target) {
    return new Box(id, style, title, subtitle, detail, compartments, accent, target, band);
  }
}
