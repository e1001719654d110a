package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sequence of calls that follows when one entry point runs. Calls of accessors, of the JDK and
 * of libraries are left out.
 *
 * @param id an identifier that is safe as a file name
 * @param caller who or what starts the flow, such as "Client"
 * @param title a heading such as {@code POST /orders}
 * @param result what the entry point returns, or empty if it returns nothing
 * @param truncated whether the flow was cut off at the limit of depth or length
 * @param steps the steps in execution order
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
   * One step of a flow, which a sequence diagram draws as a message.
   *
   * @param to the id of the called method, after an interface method is resolved to its
   *     implementation
   * @param depth the depth of the call stack; 0 for a step in the entry point itself
   * @param system the id of the external system or the module that the step reaches
   * @param detail the tables, route, topic, event or template that the step concerns, or the fields
   *     of the record that it creates
   * @param note why the step is not followed further, or which of several implementations it goes
   *     on through
   * @param access whether it reads or writes a store, if its query or its library says so
   * @param statement what it does to which rows of a table, as far as the code writes that out
   * @param blocks the branches and loops that enclose the step in the calling method, outermost
   *     first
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
      int line,
      @JsonSetter(nulls = Nulls.SET) @Nullable Access access,
      @JsonSetter(nulls = Nulls.SET) @Nullable Statement statement) {
    /** Creates a step of which it is not known whether it reads or writes. */
    public Step(
        String from,
        String to,
        Kind kind,
        int depth,
        String result,
        String system,
        String detail,
        String note,
        List<Block> blocks,
        String file,
        int line) {
      this(from, to, kind, depth, result, system, detail, note, blocks, file, line, null, null);
    }

    /** Tells whether the step creates an object of a class that is mapped to a table. */
    public boolean createsARecord() {
      return kind == Kind.CALL && to.endsWith("#<init>()");
    }

    /** Tells whether the step renders the template that its detail names. */
    public boolean rendersATemplate() {
      return kind == Kind.CALL && !detail.isEmpty() && !createsARecord();
    }
  }

  /** Flows serve as keys, and one's id tells it from the others without a look at every step. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  /**
   * What a step does to the rows of a table. It holds names only, and never a value.
   *
   * @param columns the columns or fields that it sets
   * @param keys the columns or fields by which it picks its rows
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Statement(Verb verb, List<String> columns, List<String> keys) {
    /** The kinds of statement. */
    public enum Verb {
      SELECT,
      INSERT,
      UPDATE,
      DELETE
    }
  }

  /** What a step does to a store. */
  public enum Access {
    READ,
    WRITE
  }

  /** The note on a throw step whose exception is caught by a {@code try} in the same flow. */
  public static final String CAUGHT = "caught";

  /** The note on a throw step that returns an error as a value, which its caller may deal with. */
  public static final String RETURNED = "returned";

  /** The note on a throw step that refuses a request. Its detail is the HTTP status. */
  public static final String ANSWERED = "answered";

  /** The note on a call that starts a background loop, which is not followed here. */
  public static final String OWN_FLOW = "a flow of its own";

  /**
   * The note on a read or write that a framework makes for a handler, by no call in the repository.
   */
  public static final String INHERITED = "by the framework";

  /** The caller of the flow that serves one connection. */
  public static final String PEER = "Peer";

  /** The caller of a background loop's flow. */
  public static final String BACKGROUND = "Background";

  /** The kinds of step in a flow. */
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
   * A loop, or one branch of a conditional, that encloses steps of a flow.
   *
   * @param id a number that all branches of one conditional share, and that is otherwise unique
   *     within the flow
   */
  public record Block(int id, boolean loop, String label) {}
}
