package dev.code2diagram.internal.model;

/**
 * A method that is started from outside by something other than an HTTP request.
 *
 * @param trigger the topic, event, schedule or command that starts the method
 */
public record EntryPoint(Kind kind, String trigger, String handler, String file, int line) {
  /** The kinds of trigger that start an entry point. */
  public enum Kind {
    MESSAGE,
    EVENT,
    SCHEDULE,
    /** A loop that runs beside the rest of the program. */
    LOOP,
    /** The code that is started for each connection which a server socket accepts. */
    CONNECTION,
    COMMAND,
    MAIN,
    /** A method of a gRPC service. */
    RPC,
    /** A resolver of a GraphQL field. */
    GRAPHQL,
    /** A query, mutation or subscription of tRPC. */
    PROCEDURE,
    /** A central public method of a library that has no other entry points. */
    API,
    /** A method that the user lists as an entry point in {@code code2diagram.yaml}. */
    CONFIGURED
  }
}
