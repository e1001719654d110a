package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.analyzer.java.program.TypeUse;
import java.util.List;
import java.util.Optional;

/** What a call does beyond the repository's own code. */
public sealed interface Effect {
  /** Reads or writes a store, named by its id among {@link Technologies}. */
  record Store(String technology, List<String> tables) implements Effect {}

  /**
   * Asks another service.
   *
   * @param host a host or service name, with its port; empty when the code does not say
   * @param fallback what to call the service without a host
   */
  record Request(String protocol, String host, String fallback, String verb, String path)
      implements Effect {}

  /** Sends a message under each of these keys that a listener could name. */
  record Send(String broker, List<String> keys) implements Effect {}

  /** Publishes an event within the process. */
  record Publish(TypeUse event) implements Effect {}

  /** Knows the calls of one kind. */
  interface Recogniser {
    Optional<Effect> of(BoundType caller, Step.Invoke call);
  }
}
