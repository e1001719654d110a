package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.List;

/** What a call does outside the repository's own code. */
public sealed interface ExternalCall {
  /** A read or write of a store, which is named by its id in {@link Technologies}. */
  record Store(String technology, List<String> tables) implements ExternalCall {}

  /**
   * A request to another service.
   *
   * @param host a host or service name with its port, or an empty string if the code does not say
   * @param fallback what to call the service if it has no host; if this is empty too, the request
   *     counts only when it matches one of the repository's routes
   * @param verb the HTTP method, or an empty string if it is not known
   */
  record Request(String protocol, String host, String fallback, String verb, String path)
      implements ExternalCall {}

  /**
   * A message to a broker, with the topics, queues or routing keys by which a listener could name
   * it.
   */
  record Send(String broker, List<String> keys) implements ExternalCall {}

  /** An event that is published within the process. */
  record Publish(TypeReference event) implements ExternalCall {}
}
