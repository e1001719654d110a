package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.List;
import java.util.Optional;

/** What a call does beyond the repository's own code. */
public sealed interface ExternalCall {
  /** Reads or writes a store, named by its id among {@link Technologies}. */
  record Store(String technology, List<String> tables) implements ExternalCall {}

  /**
   * Asks another service.
   *
   * @param host a host or service name, with its port; empty when the code does not say
   * @param fallback what to call the service without a host
   */
  record Request(String protocol, String host, String fallback, String verb, String path)
      implements ExternalCall {}

  /** Sends a message under each of these keys that a listener could name. */
  record Send(String broker, List<String> keys) implements ExternalCall {}

  /** Publishes an event within the process. */
  record Publish(TypeReference event) implements ExternalCall {}

  /** Knows the calls of one kind. */
  interface Recogniser {
    Optional<ExternalCall> of(BoundType caller, BodyStep.Invoke call);
  }
}
