package dev.code2diagram.internal.model;

/**
 * A request or response body.
 *
 * @param type as written, such as {@code List<Order>}, qualified where the simple names would clash
 * @param json what Jackson would write, with each value standing for its type
 */
public record Payload(String type, String json, String file, int line) {}
