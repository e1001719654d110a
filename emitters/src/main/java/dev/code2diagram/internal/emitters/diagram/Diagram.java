package dev.code2diagram.internal.emitters.diagram;

import dev.code2diagram.internal.model.Accent;
import java.util.List;

/**
 * What a picture shows. Arrows join nodes that lie side by side: both at the top or in one zone,
 * except in a swimlane.
 *
 * @param name the stem of its file names
 * @param caption what was left out; may be empty
 */
public record Diagram(
    String name,
    Kind kind,
    String title,
    String subtitle,
    String caption,
    List<Node> nodes,
    List<Arrow> arrows,
    List<Key> legend,
    List<Fragment> fragments) {
  public Diagram(
      String name,
      Kind kind,
      String title,
      String subtitle,
      String caption,
      List<Node> nodes,
      List<Arrow> arrows,
      List<Key> legend) {
    this(name, kind, title, subtitle, caption, nodes, arrows, legend, List.of());
  }

  public Diagram {
    nodes = List.copyOf(nodes);
    arrows = List.copyOf(arrows);
    legend = List.copyOf(legend);
  }

  /** Formats with a notation of their own for a kind need to know. */
  public enum Kind {
    GRAPH,
    CLASSES,
    ENTITIES,
    STATES,
    /** From entry points on the left to stores on the right. */
    DATA_FLOW,
    /** Its first node is the root of a tree, two levels deep. */
    MIND_MAP,
    /** Its zones are lanes, and its arrows lead through all their boxes in turn. */
    SWIMLANE,
    FLOWCHART,
    /** Its nodes are participants, and its arrows messages in their order. */
    SEQUENCE
  }

  /** An entry of the legend. */
  public sealed interface Key {
    String meaning();

    /** What a colour stands for. */
    record Colour(Accent accent, String meaning) implements Key {}

    /** What a kind of arrow stands for. */
    record Line(Arrow.Kind kind, String meaning) implements Key {}
  }
}
