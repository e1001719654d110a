package dev.code2diagram.internal.emitters.diagram;

import dev.code2diagram.internal.model.Accent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A labelled rectangle.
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
    @Nullable Accent accent,
    String link,
    boolean band)
    implements Node {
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
    TERMINAL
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
      String id, Style style, String title, String subtitle, @Nullable Accent accent, String link) {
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
