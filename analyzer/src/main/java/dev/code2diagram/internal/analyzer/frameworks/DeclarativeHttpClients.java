package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.Optional;

/**
 * Interfaces that stand for another service: Feign, Spring's HTTP interfaces, MicroProfile,
 * Micronaut, Retrofit.
 */
final class DeclarativeHttpClients implements ExternalCall.Recogniser {
  private static final String[] CLIENTS = {"FeignClient", "RegisterRestClient", "Client"};

  private final RecogniserContext context;

  DeclarativeHttpClients(RecogniserContext context) {
    this.context = context;
  }

  @Override
  public Optional<ExternalCall> of(BoundType caller, BodyStep.Invoke call) {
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
    Optional<Annotation> client = type.marker(CLIENTS);
    Optional<Annotation> mapping =
        method
            .marker(SpringMvcRoutes.MAPPINGS)
            .or(() -> method.marker(MicronautRoutes.VERBS))
            .or(() -> method.marker(HttpRoute.VERBS.toArray(String[]::new)));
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
                .map(marker -> SpringMvcRoutes.paths(marker).get(0))
                .orElse("");
    String path =
        context.resolve(
            base + "/" + SpringMvcRoutes.paths(method.marker("Path").orElse(mapping.get())).get(0),
            type);
    String host = Urls.host(address.isEmpty() ? name : address);
    return Optional.of(
        new ExternalCall.Request(
            "HTTP",
            host.isEmpty() && name.matches("[\\w.-]+") ? name : host,
            type.model().name(),
            SpringMvcRoutes.verbs(mapping.get()).stream().findFirst().orElse("GET"),
            HttpRoute.join(path)));
  }
}
