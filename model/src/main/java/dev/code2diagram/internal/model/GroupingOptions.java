package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * How the domains were asked for. A later run keeps them only if it asks the same.
 *
 * @param count how many; 0 for four to six
 */
public record GroupingOptions(GroupBy by, @JsonInclude(JsonInclude.Include.NON_DEFAULT) int count) {
  public static final GroupingOptions AUTO = new GroupingOptions(GroupBy.AUTO, 0);
}
