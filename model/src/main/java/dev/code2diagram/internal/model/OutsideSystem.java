package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * An external system that the code talks to, such as a database, a message broker or another
 * service.
 *
 * @param topics the topics and queues, if the system is a broker
 * @param evidence the library dependencies, settings, Compose services and calls that reveal the
 *     system
 */
public record OutsideSystem(
    String id,
    String name,
    Kind kind,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> topics,
    List<Evidence> evidence) {
  /** The name under which HTTP services are shown when the code does not give their address. */
  public static final String UNNAMED = "Unnamed HTTP services";

  /** The start of the name of a service that is known only by the code that calls it. */
  public static final String SERVICE_BEHIND_PREFIX = "Service behind ";

  /** The largest number of evidence locations that are kept for one system. */
  public static final int MAX_EVIDENCE = 12;

  public boolean hasName() {
    return !name.equals(UNNAMED) && !name.startsWith(SERVICE_BEHIND_PREFIX);
  }

  /** The kinds of external system. */
  public enum Kind {
    DATABASE,
    CACHE,
    BROKER,
    SERVICE
  }
}
