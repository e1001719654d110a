package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Flow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call does outside the repository's own code. */
public sealed interface ExternalCall {
  /** A read or write of a store, which is named by its id in {@link Technologies}. */
  record Store(String technology, List<String> tables, Flow.@Nullable Access access)
      implements ExternalCall {
    /** Creates a call of which it is not known whether it reads or writes. */
    public Store(String technology, List<String> tables) {
      this(technology, tables, null);
    }
  }

  /**
   * A request to another service.
   *
   * @param host a host or service name with its port, or an empty string if the code does not say
   * @param hostVariable the variable or setting that gives the host, or an empty string
   * @param isCertain whether a known client makes it, and not just a call that looks like a request
   * @param verb the HTTP method, or an empty string if it is not known
   * @param hasUnknownBase whether the path follows an unknown address, which may hold its start
   */
  record Request(
      String protocol,
      String host,
      String hostVariable,
      String verb,
      String path,
      boolean isCertain,
      boolean hasUnknownBase)
      implements ExternalCall {
    /** Creates a request whose path is whole. */
    public Request(
        String protocol,
        String host,
        String hostVariable,
        String verb,
        String path,
        boolean isCertain) {
      this(protocol, host, hostVariable, verb, path, isCertain, false);
    }

    /**
     * Returns an HTTP request to an address in which each unknown part is written as <code>{name}
     * </code>.
     */
    public static Request http(String address, String verb, boolean isCertain) {
      // A path starts after all unknown parts of the address, and ends before an unknown query.
      String path =
          UrlParts.path(address.replaceFirst("^(\\{[\\w.-]*+}/?)++(?=.)", "/"))
              .replaceFirst("(?<=\\w)\\{\\w*+}$", "");
      return new Request(
          "HTTP",
          UrlParts.host(address),
          UrlParts.hostVariable(address),
          verb,
          path,
          isCertain,
          address.startsWith("{"));
    }
  }

  /**
   * A message to a broker, with the topics, queues or routing keys by which a listener could name
   * it.
   */
  record Send(String broker, List<String> keys) implements ExternalCall {}

  /** An event that is published within the process. */
  record Publish(TypeReference event) implements ExternalCall {}
}
