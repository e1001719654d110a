package dev.code2diagram.internal.model;

import java.util.List;

/**
 * The decisions of one method.
 *
 * @param steps the start first; a link names steps by their positions
 * @param folded whether nested statements were put into single steps, or the end left out
 */
public record ControlFlowGraph(String method, List<Step> steps, List<Link> links, boolean folded) {
  /**
   * A statement or condition as text, without its strings; {@code more} are the plain statements
   * after it.
   */
  public record Step(Kind kind, String text, List<String> more, int line) {}

  /** What a step is. */
  public enum Kind {
    START,
    ACTION,
    DECISION,
    /** A statement whose inside is not shown. */
    FOLDED,
    RETURN,
    THROW
  }

  /**
   * A way from one step to another, which {@code repeats} when it leads back to the head of a loop.
   */
  public record Link(int from, int to, String label, boolean repeats) {}
}
