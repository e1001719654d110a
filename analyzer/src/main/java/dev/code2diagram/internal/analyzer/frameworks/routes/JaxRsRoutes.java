package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.RoutePath;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.BuildModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Recognises JAX-RS resources and their sub-resources, below the path of their application. */
public final class JaxRsRoutes implements Recogniser.OfRoutes {
  private static final int MAX_LOCATORS = 4;

  /** The frameworks that serve resources at the root unless a setting says otherwise. */
  private static final Libraries SERVE_AT_ROOT =
      Libraries.onJvm(
          "io.quarkus", "io.dropwizard", "io.helidon", "io.micronaut", "org.springframework.boot");

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("jakarta.ws.rs");
  }

  @Override
  public Stream<HttpRoute> routes(RecogniserContext context) {
    Program program = context.program();
    List<BoundType> applications =
        program.types().stream().filter(type -> type.has("ApplicationPath")).toList();
    Map<String, RoutePath> pathByModule = new HashMap<>();
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : program.types()) {
      if (type.isConcrete()) {
        program.lineage(type).stream()
            .flatMap(own -> own.annotation("Path").stream())
            .findFirst()
            .ifPresent(
                path -> {
                  RoutePath start =
                      pathByModule.computeIfAbsent(
                          type.model().module(),
                          module -> applicationPath(context, type, applications));
                  add(context, type, start, List.of(path), 0, routes);
                });
      }
    }
    return routes.stream();
  }

  private static RoutePath applicationPath(
      RecogniserContext context, BoundType resource, List<BoundType> applications) {
    String module = resource.model().module();
    for (BoundType application : applications) {
      if (applications.size() == 1 || application.model().module().equals(module)) {
        Annotation path = application.annotation("ApplicationPath").orElseThrow();
        return path.unknown().isEmpty()
            ? new RoutePath(path.first("value").replace("*", ""), "")
            : JaxRsServlet.unknownPath(context, application.model().file(), path.line());
      }
    }
    return Stream.of("quarkus.rest.path", "quarkus.resteasy.path", "spring.jersey.application-path")
        .flatMap(key -> context.settings().value(key, module).stream())
        .findFirst()
        .map(path -> new RoutePath(path, ""))
        .or(() -> JaxRsServlet.pathIn(context, module))
        .orElseGet(
            () ->
                isServedAtRoot(context, module)
                    ? RoutePath.ROOT
                    : JaxRsServlet.notMounted(context, resource));
  }

  private static boolean isServedAtRoot(RecogniserContext context, String module) {
    Stream<String> declaring =
        context.modules().stream()
            .filter(
                other ->
                    other.libraries().stream()
                        .anyMatch(
                            library -> SERVE_AT_ROOT.include(library.name().replace(':', '.'))))
            .map(BuildModule::id);
    Stream<String> importing =
        context.program().libraryImports().stream()
            .filter(imported -> SERVE_AT_ROOT.include(imported.name()))
            .map(imported -> imported.type().module());
    return Stream.concat(declaring, importing)
        .anyMatch(user -> context.relations().mayRunTogether(user, module));
  }

  private static void add(
      RecogniserContext context,
      BoundType resource,
      RoutePath above,
      List<Annotation> ofClass,
      int locators,
      List<HttpRoute> routes) {
    Program program = context.program();
    String[] verbs = HttpRoute.VERBS.toArray(String[]::new);
    for (BoundMethod handler : program.methodsOf(resource)) {
      BoundMethod mapped =
          program.lineage(handler).stream()
              .filter(method -> method.has(verbs) || method.has("Path"))
              .findFirst()
              .orElse(null);
      if (mapped == null) {
        continue;
      }
      var place = new RoutePath.Place(context, mapped, 0);
      RoutePath path =
          Stream.concat(ofClass.stream(), mapped.annotation("Path").stream())
              .map(part -> place.annotated(part.first("value"), part, resource))
              .reduce(above, RoutePath::then);
      Annotation verb = mapped.annotation(verbs).orElse(null);
      if (verb != null) {
        routes.add(
            new HttpRoute(
                    verb.simpleName(),
                    HttpRoute.join(path.text()),
                    resource,
                    handler,
                    true,
                    context.at(mapped, verb.line()))
                .doubting(path.doubt()));
      } else if (locators < MAX_LOCATORS) {
        // A method with a path and no verb is a locator, which returns a sub-resource or its class.
        TypeReference result = handler.result();
        program
            .type(result.isNamed("Class") ? result.element().id() : result.id())
            .filter(subResource -> !subResource.equals(resource))
            .ifPresentOrElse(
                subResource -> add(context, subResource, path, List.of(), locators + 1, routes),
                () ->
                    place.reportGap(
                        "the class of this sub-resource is not known, so its routes are not listed"));
      }
    }
  }
}
