package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;

/**
 * The file and line from which a fact in the model was derived.
 *
 * @param member the id of the type or member at that line, or empty if the file is not code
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
