package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.UrlParts;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises requests through the HTTP clients of Spring, the JDK, OkHttp and JAX-RS. */
public final class HttpClients implements Recogniser.OfCalls {
  private static final Pattern TEMPLATE_CALL =
      Pattern.compile("(get|post|patch|head)For\\w+|put|delete|exchange");
  private static final Pattern FLUENT =
      Pattern.compile(
          ".*\\b(WebClient|RestClient|HttpRequest|okhttp3\\.Request|ws\\.rs\\.client)\\b.*");
  private static final Set<String> ADDRESSING = Set.of("uri", "url", "target", "newBuilder");

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("org.springframework", "java.net.http", "okhttp3", "jakarta.ws.rs");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    return effect(context, caller, call).map(List::of).orElse(List.of());
  }

  private Optional<ExternalCall> effect(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    String on = call.on().name();
    if (call.arguments().isEmpty()) {
      return Optional.empty();
    } else if (!call.on().id().isEmpty()) {
      return throughWrapper(context, caller, call);
    }
    if ((on.endsWith("RestTemplate") || on.endsWith("RestOperations"))
        && TEMPLATE_CALL.matcher(call.name()).matches()) {
      return Optional.of(
          request(
              context,
              caller,
              call,
              call.name().equals("exchange")
                  ? call.text(1)
                  : call.name().replaceFirst("For.*", "")));
    }
    if (ADDRESSING.contains(call.name())
        && call.chain().stream().anyMatch(link -> FLUENT.matcher(link.on().name()).matches())) {
      return Optional.of(
          request(
              context,
              caller,
              call,
              call.chain().stream()
                  .map(link -> link.name().equals("method") ? link.text(0) : link.name())
                  .filter(name -> HttpRoute.VERBS.contains(name.toUpperCase(Locale.ROOT)))
                  .findFirst()
                  .orElse("")));
    }
    return Optional.empty();
  }

  /** Recognises a call such as {@code get(region, "/orders")} on a class that wraps a client. */
  private static Optional<ExternalCall> throughWrapper(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    String verb = call.name().toUpperCase(Locale.ROOT);
    if (!HttpRoute.VERBS.contains(verb)
        || context.program().type(call.on().id()).filter(HttpClients::wrapsClient).isEmpty()) {
      return Optional.empty();
    }
    return call.arguments().stream()
        .map(argument -> context.resolve(argument.text(), caller))
        .filter(text -> text.contains("/") && !text.contains(" "))
        .findFirst()
        .map(address -> ExternalCall.Request.http(address, verb, false));
  }

  private static boolean wrapsClient(BoundType type) {
    return type.methods().stream()
        .flatMap(method -> method.invocations().stream())
        .map(call -> call.on().name())
        .anyMatch(name -> name.endsWith("RestTemplate") || FLUENT.matcher(name).matches());
  }

  private static ExternalCall request(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call, String verb) {
    String address = context.resolve(call.text(0), caller);
    String host = UrlParts.host(address);
    String upper = verb.toUpperCase(Locale.ROOT);
    return new ExternalCall.Request(
        "HTTP",
        host.isEmpty() ? baseHost(context, caller) : host,
        UrlParts.hostVariable(address),
        HttpRoute.VERBS.contains(upper) ? upper : "",
        UrlParts.path(address),
        true);
  }

  private static String configuredAddress(BodyStep.Invoke call) {
    if (call.name().equals("getInstances")) {
      return "lb://" + call.text(0);
    }
    boolean creates = call.name().equals("create") && FLUENT.matcher(call.on().name()).matches();
    return creates || call.name().matches("baseUrl|rootUri") ? call.text(0) : "";
  }

  /**
   * Returns the host that a class configures its client with or looks up, if there is exactly one.
   */
  private static String baseHost(RecogniserContext context, BoundType caller) {
    List<String> hosts =
        caller.methods().stream()
            .flatMap(method -> method.invocations().stream())
            .map(HttpClients::configuredAddress)
            .map(address -> UrlParts.host(context.resolve(address, caller)))
            .filter(host -> !host.isEmpty())
            .distinct()
            .toList();
    return hosts.size() == 1 ? hosts.get(0) : "";
  }
}
