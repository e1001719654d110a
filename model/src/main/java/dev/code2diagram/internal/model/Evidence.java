package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;

/**
 * A place that shows a fact.
 *
 * @param member the id of the type or member there; empty in a file that is not code
 */
public record Evidence(
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String member, String file, int line)
    implements Comparable<Evidence> {
  @Override
  public int compareTo(Evidence other) {
    return Comparator.comparing(Evidence::file)
        .thenComparingInt(Evidence::line)
        .thenComparing(Evidence::member)
        .compare(this, other);
  }
}
