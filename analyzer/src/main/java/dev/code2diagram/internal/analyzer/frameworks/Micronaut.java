package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Marker;
import dev.code2diagram.internal.analyzer.java.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Micronaut's controllers. */
final class Micronaut {
  static final String[] VERBS = {"Get", "Post", "Put", "Delete", "Patch", "Head", "Options"};

  private Micronaut() {}

  static Stream<Route> routes(Context context) {
    Program program = context.program();
    List<Route> routes = new ArrayList<>();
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
                                        Marker verb = mapped.marker(VERBS).orElseThrow();
                                        for (String path :
                                            Route.orEmpty(verb.all("value", "uri", "uris"))) {
                                          // {?max,offset} declares query parameters.
                                          String whole =
                                              Route.join(
                                                  context
                                                      .resolve(
                                                          controller.first("value") + "/" + path,
                                                          type)
                                                      .replaceAll("\\{\\?[^}]*}", "")
                                                      .replace("{/", "/{"));
                                          routes.add(
                                              new Route(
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
