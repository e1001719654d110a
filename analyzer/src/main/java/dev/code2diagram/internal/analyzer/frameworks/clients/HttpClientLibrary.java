package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Value;
import java.util.List;
import java.util.Locale;

/**
 * Recognises requests through the HTTP clients of Python, Go and Rust, which name their functions
 * alike: {@code get(url)}, {@code post(url, …)}, and {@code request(method, url)}.
 */
public record HttpClientLibrary(Libraries libraries) implements Recogniser.OfCalls {
  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    String verb = call.name().toUpperCase(Locale.ROOT);
    int position =
        switch (call.name()) {
          case "request", "NewRequest" -> 1;
          case "NewRequestWithContext" -> 2;
          case "urlopen", "Request", "PostForm" -> 0;
          default -> HttpRoute.VERBS.contains(verb) ? 0 : -1;
        };
    Expression address = position < 0 ? null : call.argument(position, "url");
    List<Value> client =
        address == null
            ? List.of()
            : TracedRequests.clientChain(
                call.receiver() == null ? call.callee() : call.receiver(), libraries);
    if (address == null || client.isEmpty()) {
      return List.of();
    }
    return List.copyOf(
        TracedRequests.of(
            address,
            call.argument(position - 1, "method"),
            HttpRoute.verbIn(verb.replace("FORM", "")),
            client));
  }
}
