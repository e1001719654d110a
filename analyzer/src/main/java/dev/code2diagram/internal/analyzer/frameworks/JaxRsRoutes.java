package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** JAX-RS resources, below their application's path, with their sub-resources. */
final class JaxRsRoutes {
  private static final int MAX_LOCATORS = 4;

  private JaxRsRoutes() {}

  static Stream<HttpRoute> routes(RecogniserContext context) {
    Program program = context.program();
    List<BoundType> applications =
        program.types().stream().filter(type -> type.has("ApplicationPath")).toList();
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : program.types()) {
      if (type.isConcrete()) {
        program.lineage(type).stream()
            .flatMap(own -> own.marker("Path").stream())
            .findFirst()
            .ifPresent(
                path ->
                    add(
                        context,
                        type,
                        applicationPath(context, type, applications) + "/" + path.first("value"),
                        0,
                        routes));
      }
    }
    return routes.stream();
  }

  private static String applicationPath(
      RecogniserContext context, BoundType resource, List<BoundType> applications) {
    String module = resource.model().module();
    return applications.stream()
        .filter(
            application -> applications.size() == 1 || application.model().module().equals(module))
        .findFirst()
        .flatMap(application -> application.marker("ApplicationPath"))
        .map(path -> path.first("value").replace("*", ""))
        .or(
            () ->
                Stream.of(
                        "quarkus.rest.path",
                        "quarkus.resteasy.path",
                        "spring.jersey.application-path")
                    .flatMap(key -> context.configuration().value(key, module).stream())
                    .findFirst())
        .orElse("");
  }

  private static void add(
      RecogniserContext context,
      BoundType resource,
      String base,
      int locators,
      List<HttpRoute> routes) {
    Program program = context.program();
    String[] verbs = HttpRoute.VERBS.toArray(String[]::new);
    for (BoundMethod handler : program.methodsOf(resource)) {
      program.lineage(handler).stream()
          .filter(method -> method.has(verbs) || method.has("Path"))
          .findFirst()
          .ifPresent(
              mapped -> {
                String path =
                    HttpRoute.join(
                        base,
                        mapped.marker("Path").map(marker -> marker.first("value")).orElse(""));
                mapped
                    .marker(verbs)
                    .ifPresentOrElse(
                        verb ->
                            routes.add(
                                new HttpRoute(
                                    verb.simpleName(),
                                    path,
                                    resource,
                                    handler,
                                    true,
                                    context.at(mapped, verb.line()))),
                        () ->
                            program
                                .type(
                                    handler.result().isNamed("Class")
                                        ? handler.result().element().id()
                                        : handler.result().id())
                                .filter(sub -> locators < MAX_LOCATORS && !sub.equals(resource))
                                .ifPresent(sub -> add(context, sub, path, locators + 1, routes)));
              });
    }
  }
}
