package dev.code2diagram.internal.emitters.diagram;

/**
 * A relation between two nodes.
 *
 * @param strength from 0 to 1; decides the line's width
 */
public record Arrow(String from, String to, Kind kind, String label, double strength) {
  /** The kinds of relation, and how each is drawn. */
  public enum Kind {
    DEPENDS(false, false, Head.SOLID),
    /** The lighter direction of a cycle. */
    AGAINST_FLOW(true, true, Head.SOLID),
    EXTENDS(true, false, Head.HOLLOW),
    IMPLEMENTS(true, true, Head.HOLLOW),
    HOLDS(false, false, Head.OPEN),
    USES(false, true, Head.OPEN);

    /** Whether its target belongs above its source. */
    public final boolean pointsUp;

    public final boolean dashed;
    public final Head head;

    Kind(boolean pointsUp, boolean dashed, Head head) {
      this.pointsUp = pointsUp;
      this.dashed = dashed;
      this.head = head;
    }
  }

  /** The shapes of an arrowhead. */
  public enum Head {
    SOLID,
    HOLLOW,
    OPEN
  }

  public double width() {
    return 1.25 + Math.round(strength * 7) / 4.0;
  }
}
