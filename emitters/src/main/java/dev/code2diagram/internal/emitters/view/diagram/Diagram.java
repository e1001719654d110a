package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.model.DomainColour;
import java.util.List;

/**
 * The content of a diagram, without positions. In a generated diagram, zones hold only boxes, and
 * an arrow joins two nodes that are both at the top level or both in the same zone (swimlanes
 * excepted). An authored diagram has neither restriction.
 *
 * @param name the name of the diagram's files, without an extension
 * @param caption a note on what the diagram leaves out; may be empty
 * @param authored whether a user wrote the diagram, in which case no text or arrow may be dropped
 */
public record Diagram(
    String name,
    Kind kind,
    String title,
    String subtitle,
    String caption,
    List<DiagramNode> nodes,
    List<Arrow> arrows,
    List<LegendEntry> legend,
    List<SequenceFragment> fragments,
    List<Activation> activations,
    FlowDirection way,
    boolean authored) {
  public Diagram(
      String name,
      Kind kind,
      String title,
      String subtitle,
      String caption,
      List<DiagramNode> nodes,
      List<Arrow> arrows,
      List<LegendEntry> legend,
      List<SequenceFragment> fragments) {
    this(
        name,
        kind,
        title,
        subtitle,
        caption,
        nodes,
        arrows,
        legend,
        fragments,
        List.of(),
        FlowDirection.AUTO,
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
      List<LegendEntry> legend) {
    this(name, kind, title, subtitle, caption, nodes, arrows, legend, List.of());
  }

  public Diagram {
    nodes = List.copyOf(nodes);
    arrows = List.copyOf(arrows);
    legend = List.copyOf(legend);
  }

  /** The direction in which the author of a diagram wants its arrows to run. */
  public enum FlowDirection {
    AUTO,
    DOWN,
    RIGHT,
    UP,
    LEFT;

    public boolean isSideways() {
      return this == RIGHT || this == LEFT;
    }
  }

  /** The kind of diagram. It selects the layout, and the notation in formats such as Mermaid. */
  public enum Kind {
    GRAPH,
    /** A diagram in rows, with people on top, then services, and their stores below them. */
    SYSTEM,
    CLASSES,
    ENTITIES,
    STATES,
    /** A diagram with entry points on the left and data stores on the right. */
    DATA_FLOW,
    /** A tree whose root is the diagram's first node. */
    MIND_MAP,
    /** A diagram of steps in which each zone is a lane. */
    SWIMLANE,
    FLOWCHART,
    /** A diagram whose nodes are participants and whose arrows are messages, in order of time. */
    SEQUENCE
  }

  /** One entry in a diagram's legend. */
  public sealed interface LegendEntry {
    String meaning();

    /** A legend entry that explains a colour. */
    record Colour(DomainColour accent, String meaning) implements LegendEntry {}

    /** A legend entry that explains a kind of arrow. */
    record Line(Arrow.Kind kind, String meaning) implements LegendEntry {}
  }
}
