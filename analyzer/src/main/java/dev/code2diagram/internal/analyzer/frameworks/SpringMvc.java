package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Marker;
import dev.code2diagram.internal.analyzer.java.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Annotated controllers of Spring MVC and WebFlux. */
final class SpringMvc {
  static final String[] MAPPINGS = {
    "RequestMapping",
    "GetMapping",
    "PostMapping",
    "PutMapping",
    "DeleteMapping",
    "PatchMapping",
    "HttpExchange",
    "GetExchange",
    "PostExchange",
    "PutExchange",
    "DeleteExchange",
    "PatchExchange"
  };

  private SpringMvc() {}

  static Stream<Route> routes(Context context) {
    Program program = context.program();
    return program.types().stream()
        .filter(
            type ->
                type.isConcrete()
                    && (type.has("RequestMapping")
                        || program.lineage(type).stream()
                            .anyMatch(
                                own ->
                                    program
                                        .marker(
                                            own,
                                            "Controller",
                                            "RestController",
                                            "BasePathAwareController",
                                            "RepositoryRestController")
                                        .isPresent())))
        .flatMap(type -> routes(context, type).stream());
  }

  static List<String> verbs(Marker mapping) {
    String name =
        mapping.simpleName().replaceFirst("Mapping|Exchange", "").toUpperCase(Locale.ROOT);
    return Route.VERBS.contains(name) ? List.of(name) : mapping.all("method");
  }

  static List<String> paths(Marker mapping) {
    return Route.orEmpty(mapping.all("value", "path", "url"));
  }

  private static List<Route> routes(Context context, BoundType controller) {
    Program program = context.program();
    List<BoundType> lineage = program.lineage(controller);
    Optional<Marker> outer =
        lineage.stream()
            .flatMap(type -> program.marker(type, "RequestMapping", "HttpExchange").stream())
            .findFirst();
    boolean rest =
        lineage.stream()
            .anyMatch(type -> program.marker(type, "RestController", "ResponseBody").isPresent());
    List<Route> routes = new ArrayList<>();
    for (BoundMethod handler : program.methodsOf(controller)) {
      program.lineage(handler).stream()
          .filter(method -> program.marker(method, MAPPINGS).isPresent())
          .findFirst()
          .ifPresent(
              mapped -> {
                Marker mapping = program.marker(mapped, MAPPINGS).orElseThrow();
                // An annotation of the repository's own that stands for a mapping gives the path
                // itself.
                Marker written =
                    mapped
                        .marker(MAPPINGS)
                        .or(
                            () ->
                                mapped.markers().stream()
                                    .filter(
                                        own ->
                                            program
                                                .type(own.name())
                                                .filter(type -> type.has(MAPPINGS))
                                                .isPresent())
                                    .findFirst())
                        .orElse(mapping);
                List<String> verbs =
                    Stream.concat(
                            verbs(mapping).stream(),
                            outer.stream().flatMap(marker -> verbs(marker).stream()))
                        .distinct()
                        .toList();
                boolean writesBody =
                    rest
                        || mapped.has("ResponseBody")
                        || handler.has("ResponseBody")
                        || handler.result().isNamed("ResponseEntity");
                for (String base : outer.map(SpringMvc::paths).orElse(List.of(""))) {
                  for (String path :
                      paths(written.all("value", "path").isEmpty() ? mapping : written)) {
                    (verbs.isEmpty() ? List.of("ANY") : verbs)
                        .forEach(
                            verb ->
                                routes.add(
                                    new Route(
                                        verb,
                                        Route.join(context.resolve(base + "/" + path, controller)),
                                        controller,
                                        handler,
                                        writesBody,
                                        context.at(mapped, written.line()))));
                  }
                }
              });
    }
    return routes;
  }
}
