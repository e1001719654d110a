package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * Talk at run time that no import shows.
 *
 * @param from the id of the module that starts it
 * @param to the id of an outside system, which starts with {@link #SYSTEM}, or of a module
 * @param via such as HTTP, SQL or Kafka
 * @param detail the route or topic
 * @param member the code that does it; empty when configuration does
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record RuntimeConnection(
    String from, String to, String via, String detail, String member, String file, int line) {
  public static final String SYSTEM = "system:";
}
