package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * The options with which the domains were computed. A later run keeps the domains only if it has
 * the same options.
 *
 * @param count the requested number of domains, or 0 to let the clusterer choose four to six
 */
public record GroupingOptions(GroupBy by, @JsonInclude(JsonInclude.Include.NON_DEFAULT) int count) {
  public static final GroupingOptions AUTO = new GroupingOptions(GroupBy.AUTO, 0);
}
