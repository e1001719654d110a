package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.Collections;
import java.util.List;

/**
 * An entry point other than a route, as a recogniser reports it: a listener, a schedule or a
 * command.
 *
 * @param broker for a message, the broker's id in {@link Technologies}, or an empty string if none
 *     is known to carry it
 * @param keys the topics, or the event types, that it listens to
 */
public record EntryTrigger(
    EntryPoint.Kind kind,
    String label,
    String broker,
    List<String> keys,
    BoundMethod handler,
    int line) {
  /** Tells whether this is a listener to the broker and topic that a message is sent to. */
  public boolean receives(ExternalCall.Send send) {
    return kind == EntryPoint.Kind.MESSAGE
        && broker.equals(send.broker())
        && !Collections.disjoint(keys, send.keys());
  }

  /** Creates a consumer of the topics that are known, of which there may be none. */
  public static EntryTrigger ofMessages(String broker, List<String> topics, BoundMethod handler) {
    String label = topics.isEmpty() ? "message" : String.join(", ", topics);
    return new EntryTrigger(
        EntryPoint.Kind.MESSAGE, label, broker, topics, handler, handler.line());
  }

  public static EntryTrigger of(EntryPoint.Kind kind, String label, BoundMethod handler) {
    return new EntryTrigger(kind, label, "", List.of(), handler, handler.line());
  }
}
