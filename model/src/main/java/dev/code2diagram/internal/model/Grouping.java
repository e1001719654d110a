package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * How the domains were asked for. A later run keeps them only if it asks the same.
 *
 * @param count how many; 0 for four to six
 */
public record Grouping(GroupBy by, @JsonInclude(JsonInclude.Include.NON_DEFAULT) int count) {
  public static final Grouping AUTO = new Grouping(GroupBy.AUTO, 0);
}
