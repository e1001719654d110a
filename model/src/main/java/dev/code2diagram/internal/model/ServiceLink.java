package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * A connection between two services at run time.
 *
 * @param from the id of the service that opens the connection, which for a consumer is the consumer
 * @param label what travels, such as "HTTP /orders", "publishes order.placed" or "reads, writes"
 * @param likely whether the evidence makes the link probable without proving it
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ServiceLink(
    String from,
    String to,
    Kind kind,
    String label,
    String file,
    int line,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean likely) {

  /** What a connection is for. */
  public enum Kind {
    CALL,
    /** A gateway or proxy passes requests on. */
    ROUTE,
    STORE,
    PUBLISH,
    CONSUME,
    /** A service fetches its settings. */
    CONFIG,
    /** A service registers with discovery, or looks others up there. */
    REGISTER,
    AUTH,
    /** Traces, metrics or logs are sent or collected. */
    TELEMETRY
  }
}
