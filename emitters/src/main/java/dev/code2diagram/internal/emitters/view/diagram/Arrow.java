package dev.code2diagram.internal.emitters.view.diagram;

/**
 * A relation between two nodes, or in a sequence a message.
 *
 * @param strength from 0 to 1; decides the line's width
 * @param colour {@code #rrggbb}, or empty for that of its kind
 */
public record Arrow(
    String from,
    String to,
    Kind kind,
    String label,
    double strength,
    Line line,
    Head tail,
    Head head,
    String colour) {
  /** Drawn as its kind is. */
  public Arrow(String from, String to, Kind kind, String label, double strength) {
    this(
        from,
        to,
        kind,
        label,
        strength,
        kind.dashed ? Line.DASHED : Line.SOLID,
        kind.tail,
        kind.head,
        "");
  }

  /** How a line is broken. */
  public enum Line {
    SOLID,
    DASHED,
    DOTTED
  }

  /** The kinds of relation, and how each is drawn. */
  public enum Kind {
    DEPENDS(false, false, Head.NONE, Head.SOLID),
    /** The lighter direction of a cycle. */
    AGAINST_FLOW(true, true, Head.NONE, Head.SOLID),
    /** Talk at run time that no import shows. */
    TALKS(false, true, Head.NONE, Head.SOLID),
    EXTENDS(true, false, Head.NONE, Head.HOLLOW),
    IMPLEMENTS(true, true, Head.NONE, Head.HOLLOW),
    HOLDS(false, false, Head.NONE, Head.OPEN),
    USES(false, true, Head.NONE, Head.OPEN),
    ONE_TO_ONE(false, false, Head.BAR, Head.BAR),
    ONE_TO_MANY(false, false, Head.BAR, Head.CROW),
    MANY_TO_MANY(false, false, Head.CROW, Head.CROW),
    TRANSITION(false, false, Head.NONE, Head.SOLID),
    CALL(false, false, Head.NONE, Head.SOLID),
    SIGNAL(false, false, Head.NONE, Head.OPEN),
    REPLY(false, true, Head.NONE, Head.OPEN),
    ERROR(false, true, Head.NONE, Head.SOLID),
    WRITES(false, false, Head.NONE, Head.SOLID),
    READS(false, true, Head.NONE, Head.OPEN),
    /** A dependency that is new, that has other uses than before, or that is gone. */
    CAME(false, false, Head.NONE, Head.SOLID),
    ALTERED(false, false, Head.NONE, Head.SOLID),
    WENT(false, true, Head.NONE, Head.OPEN),
    /** One step after another. */
    NEXT(false, false, Head.NONE, Head.SOLID),
    /** Back to the head of a loop. */
    REPEAT(true, true, Head.NONE, Head.SOLID),
    CONTAINS(false, false, Head.NONE, Head.NONE),
    COMPOSES(false, false, Head.DIAMOND, Head.NONE),
    AGGREGATES(false, false, Head.HOLLOW_DIAMOND, Head.NONE),
    MANY_TO_ONE(false, false, Head.CROW, Head.BAR),
    /** It bears on the layout, and is not drawn. */
    UNSEEN(false, false, Head.NONE, Head.NONE),
    /** In a sequence, a note over the two participants, or beside the one. */
    NOTE_OVER(false, false, Head.NONE, Head.NONE),
    NOTE_LEFT(false, false, Head.NONE, Head.NONE),
    NOTE_RIGHT(false, false, Head.NONE, Head.NONE);

    /** Whether its target belongs above its source. */
    public final boolean pointsUp;

    public final boolean dashed;
    public final Head tail;
    public final Head head;

    Kind(boolean pointsUp, boolean dashed, Head tail, Head head) {
      this.pointsUp = pointsUp;
      this.dashed = dashed;
      this.tail = tail;
      this.head = head;
    }

    public boolean isNote() {
      return this == NOTE_OVER || this == NOTE_LEFT || this == NOTE_RIGHT;
    }

    public boolean warns() {
      return this == AGAINST_FLOW || this == ERROR || this == CAME;
    }
  }

  /** The shapes at an arrow's ends. */
  public enum Head {
    NONE,
    SOLID,
    HOLLOW,
    OPEN,
    BAR,
    CROW,
    DIAMOND,
    HOLLOW_DIAMOND,
    DOT,
    CROSS
  }

  public double width() {
    return 1.25 + Math.round(strength * 7) / 4.0;
  }
}
