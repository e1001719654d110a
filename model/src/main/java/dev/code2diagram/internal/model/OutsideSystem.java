package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * Something that the code talks to and that is not in the repository.
 *
 * @param topics a broker's topics and queues
 * @param evidence the dependencies, settings, Compose services and calls that show it
 */
public record OutsideSystem(
    String id,
    String name,
    Kind kind,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> topics,
    List<Evidence> evidence) {
  /** What services are called whose address the code does not give. */
  public static final String UNNAMED = "Unnamed HTTP services";

  public static final String BEHIND = "Service behind ";

  /** How many places are kept for one system. */
  public static final int MOST_EVIDENCE = 12;

  public boolean hasName() {
    return !name.equals(UNNAMED) && !name.startsWith(BEHIND);
  }

  /** What it is. */
  public enum Kind {
    DATABASE,
    CACHE,
    BROKER,
    SERVICE
  }
}
