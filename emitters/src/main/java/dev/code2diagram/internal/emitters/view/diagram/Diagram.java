package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.model.DomainColour;
import java.util.List;

/**
 * What a picture shows. Unless someone wrote it, zones hold only boxes, and arrows join nodes that
 * lie side by side: both at the top or in one zone, except in a swimlane.
 *
 * @param name the stem of its file names
 * @param caption what was left out; may be empty
 * @param authored whether someone wrote it, so that no word and no arrow may be left out
 */
public record Diagram(
    String name,
    Kind kind,
    String title,
    String subtitle,
    String caption,
    List<DiagramNode> nodes,
    List<Arrow> arrows,
    List<Key> legend,
    List<SequenceFragment> fragments,
    List<Activation> activations,
    Way way,
    boolean authored) {
  public Diagram(
      String name,
      Kind kind,
      String title,
      String subtitle,
      String caption,
      List<DiagramNode> nodes,
      List<Arrow> arrows,
      List<Key> legend,
      List<SequenceFragment> fragments) {
    this(
        name, kind, title, subtitle, caption, nodes, arrows, legend, fragments, List.of(), Way.AUTO,
        false);
  }

  public Diagram(
      String name,
      Kind kind,
      String title,
      String subtitle,
      String caption,
      List<DiagramNode> nodes,
      List<Arrow> arrows,
      List<Key> legend) {
    this(name, kind, title, subtitle, caption, nodes, arrows, legend, List.of());
  }

  public Diagram {
    nodes = List.copyOf(nodes);
    arrows = List.copyOf(arrows);
    legend = List.copyOf(legend);
  }

  /** Where its author wants the arrows to run. */
  public enum Way {
    AUTO,
    DOWN,
    RIGHT,
    UP,
    LEFT;

    public boolean isSideways() {
      return this == RIGHT || this == LEFT;
    }
  }

  /** Formats with a notation of their own for a kind need to know. */
  public enum Kind {
    GRAPH,
    CLASSES,
    ENTITIES,
    STATES,
    /** From entry points on the left to stores on the right. */
    DATA_FLOW,
    /** Its first node is the root of a tree. */
    MIND_MAP,
    /** Its zones are lanes. */
    SWIMLANE,
    FLOWCHART,
    /** Its nodes are participants, and its arrows messages in their order. */
    SEQUENCE
  }

  /** An entry of the legend. */
  public sealed interface Key {
    String meaning();

    /** What a colour stands for. */
    record Colour(DomainColour accent, String meaning) implements Key {}

    /** What a kind of arrow stands for. */
    record Line(Arrow.Kind kind, String meaning) implements Key {}
  }
}
