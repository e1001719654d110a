package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Marker;
import dev.code2diagram.internal.analyzer.java.program.Step;
import java.util.Optional;

/**
 * Interfaces that stand for another service: Feign, Spring's HTTP interfaces, MicroProfile,
 * Micronaut, Retrofit.
 */
final class DeclaredClients implements Effect.Recogniser {
  private static final String[] CLIENTS = {"FeignClient", "RegisterRestClient", "Client"};

  private final Context context;

  DeclaredClients(Context context) {
    this.context = context;
  }

  @Override
  public Optional<Effect> of(BoundType caller, Step.Invoke call) {
    BoundType type =
        call.dispatches() && !call.target().isEmpty()
            ? context.program().type(call.on().id()).orElse(null)
            : null;
    BoundMethod method =
        type == null || type.isConcrete()
            ? null
            : context.program().method(call.target()).orElse(null);
    if (type == null || method == null || method.hasBody() || method.markers().isEmpty()) {
      return Optional.empty();
    }
    Optional<Marker> client = type.marker(CLIENTS);
    Optional<Marker> mapping =
        method
            .marker(SpringMvc.MAPPINGS)
            .or(() -> method.marker(Micronaut.VERBS))
            .or(() -> method.marker(Route.VERBS.toArray(String[]::new)));
    // With an implementation and without a client's annotation, it is a controller's interface.
    if (mapping.isEmpty()
        || (client.isEmpty() && !context.program().subtypes(type.id()).isEmpty())) {
      return Optional.empty();
    }
    String address =
        context.resolve(client.map(marker -> marker.first("url", "baseUri")).orElse(""), type);
    String name =
        context.resolve(
            client.map(marker -> marker.first("name", "value", "id", "configKey")).orElse(""),
            type);
    String base =
        client.map(marker -> marker.first("path")).orElse("")
            + "/"
            + type.marker("RequestMapping", "HttpExchange", "Path")
                .map(marker -> SpringMvc.paths(marker).get(0))
                .orElse("");
    String path =
        context.resolve(
            base + "/" + SpringMvc.paths(method.marker("Path").orElse(mapping.get())).get(0), type);
    String host = Urls.host(address.isEmpty() ? name : address);
    return Optional.of(
        new Effect.Request(
            "HTTP",
            host.isEmpty() && name.matches("[\\w.-]+") ? name : host,
            type.model().name(),
            SpringMvc.verbs(mapping.get()).stream().findFirst().orElse("GET"),
            Route.join(path)));
  }
}
