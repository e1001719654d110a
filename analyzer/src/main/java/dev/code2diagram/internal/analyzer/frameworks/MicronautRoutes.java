package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Micronaut's controllers. */
final class MicronautRoutes {
  static final String[] VERBS = {"Get", "Post", "Put", "Delete", "Patch", "Head", "Options"};

  private MicronautRoutes() {}

  static Stream<HttpRoute> routes(RecogniserContext context) {
    Program program = context.program();
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType type : program.types()) {
      type.marker("Controller")
          .filter(controller -> type.isConcrete())
          .ifPresent(
              controller ->
                  program
                      .methodsOf(type)
                      .forEach(
                          handler ->
                              program.lineage(handler).stream()
                                  .filter(method -> method.has(VERBS))
                                  .findFirst()
                                  .ifPresent(
                                      mapped -> {
                                        Annotation verb = mapped.marker(VERBS).orElseThrow();
                                        for (String path :
                                            HttpRoute.orEmpty(verb.all("value", "uri", "uris"))) {
                                          // {?max,offset} declares query parameters.
                                          String whole =
                                              HttpRoute.join(
                                                  context
                                                      .resolve(
                                                          controller.first("value") + "/" + path,
                                                          type)
                                                      .replaceAll("\\{\\?[^}]*}", "")
                                                      .replace("{/", "/{"));
                                          routes.add(
                                              new HttpRoute(
                                                  verb.simpleName().toUpperCase(Locale.ROOT),
                                                  whole,
                                                  type,
                                                  handler,
                                                  !mapped.has("View"),
                                                  context.at(mapped, verb.line())));
                                        }
                                      })));
    }
    return routes.stream();
  }
}
