package dev.code2diagram.internal.emitters.view.diagram;

/**
 * An arrow between two nodes of a diagram. In a sequence diagram it is a message.
 *
 * @param strength a value from 0 to 1 that sets the width of the line
 * @param colour {@code #rrggbb}, or empty to use the usual colour of the arrow's kind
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
  /** Creates an arrow with the usual line, heads and colour of its kind. */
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

  /** The dash pattern of an arrow's line. */
  public enum Line {
    SOLID,
    DASHED,
    DOTTED
  }

  /** The kinds of relation, and how each is drawn. */
  public enum Kind {
    DEPENDS(false, false, Head.NONE, Head.SOLID),
    /** A dependency that closes a cycle, by running against the heavier dependencies. */
    AGAINST_FLOW(true, true, Head.NONE, Head.SOLID),
    /** Communication at run time, such as an HTTP call, that no import shows. */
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
    /**
     * In a diagram of changes, a dependency is new (CAME), has gained or lost uses (ALTERED), or
     * was removed (WENT).
     */
    CAME(false, false, Head.NONE, Head.SOLID),
    ALTERED(false, false, Head.NONE, Head.SOLID),
    WENT(false, true, Head.NONE, Head.OPEN),
    /** Leads from one step of a flowchart or swimlane to the next. */
    NEXT(false, false, Head.NONE, Head.SOLID),
    /** Leads back to the start of a loop in a flowchart. */
    REPEAT(true, true, Head.NONE, Head.SOLID),
    CONTAINS(false, false, Head.NONE, Head.NONE),
    COMPOSES(false, false, Head.DIAMOND, Head.NONE),
    AGGREGATES(false, false, Head.HOLLOW_DIAMOND, Head.NONE),
    MANY_TO_ONE(false, false, Head.CROW, Head.BAR),
    /** An invisible arrow that only influences the layout. */
    UNSEEN(false, false, Head.NONE, Head.NONE),
    /** In a sequence diagram, a note that spans two participants or stands beside one. */
    NOTE_OVER(false, false, Head.NONE, Head.NONE),
    NOTE_LEFT(false, false, Head.NONE, Head.NONE),
    NOTE_RIGHT(false, false, Head.NONE, Head.NONE);

    /** Whether the layout should put the arrow's target above its source, as with a supertype. */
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
