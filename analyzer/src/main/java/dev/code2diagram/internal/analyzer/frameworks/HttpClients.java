package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Requests through Spring's clients, the JDK's, OkHttp, JAX-RS's client and gRPC stubs. */
final class HttpClients implements ExternalCall.Recogniser {
  private static final Pattern TEMPLATE_CALL =
      Pattern.compile("(get|post|patch|head)For\\w+|put|delete|exchange");
  private static final Pattern FLUENT =
      Pattern.compile(
          ".*\\b(WebClient|RestClient|HttpRequest|okhttp3\\.Request|ws\\.rs\\.client)\\b.*");
  private static final Set<String> ADDRESSING = Set.of("uri", "url", "target", "newBuilder");

  private final RecogniserContext context;

  HttpClients(RecogniserContext context) {
    this.context = context;
  }

  @Override
  public Optional<ExternalCall> of(BoundType caller, BodyStep.Invoke call) {
    String on = call.on().name();
    if (on.endsWith("Stub")
        && on.contains("Grpc.")
        && !call.name().startsWith("with")
        && !call.name().startsWith("<")) {
      String service = on.replaceFirst(".*?(\\w+)Grpc\\..*", "$1");
      return Optional.of(
          new ExternalCall.Request("gRPC", "", service, "", service + "/" + call.name()));
    }
    if (!call.on().id().isEmpty() || call.arguments().isEmpty()) {
      return Optional.empty();
    }
    if ((on.endsWith("RestTemplate") || on.endsWith("RestOperations"))
        && TEMPLATE_CALL.matcher(call.name()).matches()) {
      return Optional.of(
          request(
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

  private ExternalCall request(BoundType caller, BodyStep.Invoke call, String verb) {
    String address = context.resolve(call.text(0), caller);
    String host = Urls.host(address);
    String upper = verb.toUpperCase(Locale.ROOT);
    return new ExternalCall.Request(
        "HTTP",
        host.isEmpty() ? baseHost(caller) : host,
        caller.model().name(),
        HttpRoute.VERBS.contains(upper) ? upper : "",
        Urls.path(address));
  }

  /** The one host that the class configures its client with or looks up. */
  private String baseHost(BoundType caller) {
    List<String> hosts =
        caller.methods().stream()
            .flatMap(method -> method.invocations().stream())
            .map(
                call ->
                    call.name().equals("getInstances")
                        ? "lb://" + call.text(0)
                        : call.name().matches("baseUrl|rootUri")
                                || (call.name().equals("create")
                                    && FLUENT.matcher(call.on().name()).matches())
                            ? call.text(0)
                            : "")
            .map(address -> Urls.host(context.resolve(address, caller)))
            .filter(host -> !host.isEmpty())
            .distinct()
            .toList();
    return hosts.size() == 1 ? hosts.get(0) : "";
  }
}
