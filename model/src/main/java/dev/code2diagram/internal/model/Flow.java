package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * What happens when one entry point runs. Accessors and calls into the JDK and libraries are left
 * out.
 *
 * @param id safe as a file name
 * @param caller who or what starts it, such as "Client"
 * @param title such as {@code POST /orders}
 * @param result what the entry returns; empty for nothing
 * @param truncated whether it went on beyond the limits of depth or length
 * @param steps in execution order
 */
public record Flow(
    String id,
    String entry,
    String caller,
    String title,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String result,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean truncated,
    List<Step> steps) {
  /**
   * One message.
   *
   * @param to a method id, after dispatch to an implementation
   * @param depth 0 for what the entry itself does
   * @param system the id of the outside system, or of the module, that it reaches
   * @param detail the tables, route, topic or event that it concerns
   * @param note why it is not followed further
   * @param blocks the branches and loops of {@code from} around it, outermost first
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Step(
      String from,
      String to,
      Kind kind,
      @JsonInclude int depth,
      String result,
      String system,
      String detail,
      String note,
      List<Block> blocks,
      String file,
      int line) {}

  /** The note of a throw that a {@code try} of the same flow catches. */
  public static final String CAUGHT = "caught";

  /** What a step is. */
  public enum Kind {
    CALL,
    /** A call that reads or writes a database or cache. */
    STORE,
    /** A request to another service, or a message to a broker. */
    REMOTE,
    /** The delivery of an event or message to a listener. */
    EVENT,
    THROW
  }

  /**
   * One arm of a choice, or a loop.
   *
   * @param id the same for all arms of one choice, and unique within the flow
   */
  public record Block(int id, boolean loop, String label) {}
}
