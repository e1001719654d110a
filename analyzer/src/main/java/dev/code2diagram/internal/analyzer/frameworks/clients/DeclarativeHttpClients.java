package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.UrlParts;
import dev.code2diagram.internal.analyzer.frameworks.routes.MicronautRoutes;
import dev.code2diagram.internal.analyzer.frameworks.routes.SpringMvcRoutes;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.List;
import java.util.Optional;

/**
 * Recognises calls on interfaces that stand for another service: those of Feign, Spring,
 * MicroProfile, Micronaut and Retrofit.
 */
public final class DeclarativeHttpClients implements Recogniser.OfCalls {
  private static final String[] CLIENTS = {"FeignClient", "RegisterRestClient", "Client"};

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "feign",
        "org.eclipse.microprofile",
        "io.micronaut",
        "retrofit2",
        "jakarta.ws.rs");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    return effect(context, call).map(List::of).orElse(List.of());
  }

  private Optional<ExternalCall> effect(RecogniserContext context, BodyStep.Invoke call) {
    BoundType type =
        call.dispatches() && !call.target().isEmpty()
            ? context.program().type(call.on().id()).orElse(null)
            : null;
    BoundMethod method =
        type == null || type.isConcrete()
            ? null
            : context.program().method(call.target()).orElse(null);
    if (type == null || method == null || method.hasBody() || method.annotations().isEmpty()) {
      return Optional.empty();
    }
    Optional<Annotation> client = type.annotation(CLIENTS);
    Optional<Annotation> mapping =
        SpringMvcRoutes.mapping(method)
            .or(() -> MicronautRoutes.mapping(method))
            .or(() -> method.annotation(HttpRoute.VERBS.toArray(String[]::new)));
    // An interface that is implemented and has no client's annotation belongs to a controller.
    if (mapping.isEmpty()
        || (client.isEmpty() && !context.program().subtypes(type.id()).isEmpty())) {
      return Optional.empty();
    }
    String address =
        context.resolve(
            client.map(annotation -> annotation.first("url", "baseUri")).orElse(""), type);
    String name =
        context.resolve(
            client
                .map(annotation -> annotation.first("name", "value", "id", "configKey"))
                .orElse(""),
            type);
    String base =
        client.map(annotation -> annotation.first("path")).orElse("")
            + "/"
            + type.annotation("RequestMapping", "HttpExchange", "Path")
                .map(annotation -> SpringMvcRoutes.paths(annotation).get(0))
                .orElse("");
    String path =
        context.resolve(
            base
                + "/"
                + SpringMvcRoutes.paths(method.annotation("Path").orElse(mapping.get())).get(0),
            type);
    String host = UrlParts.host(address.isEmpty() ? name : address);
    return Optional.of(
        new ExternalCall.Request(
            "HTTP",
            host.isEmpty() && name.matches("[\\w.-]+") ? name : host,
            UrlParts.hostVariable(address),
            SpringMvcRoutes.verbs(mapping.get()).stream().findFirst().orElse("GET"),
            HttpRoute.join(path),
            true));
  }
}
