package dev.code2diagram.internal.model;

/**
 * A way into the code other than an HTTP route.
 *
 * @param trigger the topic, event, schedule or command that starts it
 */
public record EntryPoint(Kind kind, String trigger, String handler, String file, int line) {
  /** What starts it. */
  public enum Kind {
    MESSAGE,
    EVENT,
    SCHEDULE,
    COMMAND,
    MAIN,
    /** A central public method of a library that has no other way in. */
    API,
    /** A method that {@code code2diagram.yaml} names. */
    CONFIGURED
  }
}
