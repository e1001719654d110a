package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Annotated controllers of Spring MVC and WebFlux. */
final class SpringMvcRoutes {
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

  private SpringMvcRoutes() {}

  static Stream<HttpRoute> routes(RecogniserContext context) {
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

  static List<String> verbs(Annotation mapping) {
    String name =
        mapping.simpleName().replaceFirst("Mapping|Exchange", "").toUpperCase(Locale.ROOT);
    return HttpRoute.VERBS.contains(name) ? List.of(name) : mapping.all("method");
  }

  static List<String> paths(Annotation mapping) {
    return HttpRoute.orEmpty(mapping.all("value", "path", "url"));
  }

  private static List<HttpRoute> routes(RecogniserContext context, BoundType controller) {
    Program program = context.program();
    List<BoundType> lineage = program.lineage(controller);
    Optional<Annotation> outer =
        lineage.stream()
            .flatMap(type -> program.marker(type, "RequestMapping", "HttpExchange").stream())
            .findFirst();
    boolean rest =
        lineage.stream()
            .anyMatch(type -> program.marker(type, "RestController", "ResponseBody").isPresent());
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundMethod handler : program.methodsOf(controller)) {
      program.lineage(handler).stream()
          .filter(method -> program.marker(method, MAPPINGS).isPresent())
          .findFirst()
          .ifPresent(
              mapped -> {
                Annotation mapping = program.marker(mapped, MAPPINGS).orElseThrow();
                // An annotation of the repository's own that stands for a mapping gives the path
                // itself.
                Annotation written =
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
                for (String base : outer.map(SpringMvcRoutes::paths).orElse(List.of(""))) {
                  for (String path :
                      paths(written.all("value", "path").isEmpty() ? mapping : written)) {
                    (verbs.isEmpty() ? List.of("ANY") : verbs)
                        .forEach(
                            verb ->
                                routes.add(
                                    new HttpRoute(
                                        verb,
                                        HttpRoute.join(
                                            context.resolve(base + "/" + path, controller)),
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
