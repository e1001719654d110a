package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * Communication at run time that no import shows, such as an HTTP request or a database query.
 *
 * @param from the id of the module that starts the communication
 * @param to the id of a module, or of an external system, in which case it starts with {@link
 *     #SYSTEM_PREFIX}
 * @param via the protocol or technology, such as HTTP, SQL or Kafka
 * @param detail the route or topic
 * @param member the id of the member that communicates, or empty if only configuration shows the
 *     connection
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ModuleConnection(
    String from, String to, String via, String detail, String member, String file, int line) {
  public static final String SYSTEM_PREFIX = "system:";
}
