package dev.code2diagram.internal.model;

import java.util.List;

/**
 * The flowchart of one method: its statements, its decisions and the links between them.
 *
 * @param steps the nodes, with the start first. Links refer to them by their index in this list.
 * @param folded whether nested statements were collapsed into single steps, or the end of the
 *     method was left out
 */
public record ControlFlowGraph(String method, List<Step> steps, List<Link> links, boolean folded) {
  /**
   * A node of the flowchart.
   *
   * @param text the statement or condition, without the contents of its string literals
   * @param more the simple statements that follow it and share the node
   */
  public record Step(Kind kind, String text, List<String> more, int line) {}

  /** The kinds of flowchart node. */
  public enum Kind {
    START,
    ACTION,
    DECISION,
    /** A compound statement that is collapsed into one node, so its body is not shown. */
    FOLDED,
    RETURN,
    THROW
  }

  /**
   * An arrow from one step of the flowchart to another.
   *
   * @param repeats whether the arrow leads back to the head of a loop
   */
  public record Link(int from, int to, String label, boolean repeats) {}
}
