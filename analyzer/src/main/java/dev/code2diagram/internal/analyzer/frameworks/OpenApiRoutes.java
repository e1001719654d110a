package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Contract-first controllers. Their mappings are on interfaces that the build generates, so a bare
 * checkout has them only in the OpenAPI document, where each operation's id is its method's name.
 */
final class OpenApiRoutes {
  private static final Pattern CONTRACT = Pattern.compile("\\w+(Api|ApiDelegate|Resource)");

  private record Operation(String verb, String path, String method, Evidence place) {}

  private OpenApiRoutes() {}

  static Stream<HttpRoute> routes(RecogniserContext context) {
    List<BoundType> controllers =
        context.program().types().stream()
            .filter(type -> type.isConcrete() && absentContract(type).isPresent())
            .toList();
    List<Operation> operations =
        controllers.isEmpty() ? List.of() : operations(context.resources());
    List<HttpRoute> routes = new ArrayList<>();
    for (BoundType controller : controllers) {
      int before = routes.size();
      String base =
          context.resolve(
              controller
                  .marker("RequestMapping")
                  .map(marker -> SpringMvcRoutes.paths(marker).get(0))
                  .orElse(""),
              controller);
      for (BoundMethod method : controller.methods()) {
        operations.stream()
            .filter(
                operation ->
                    method.has("Override")
                        && !method.has(SpringMvcRoutes.MAPPINGS)
                        && operation.method().equalsIgnoreCase(method.name()))
            .max(
                Comparator.comparingInt(
                    operation ->
                        RepoPaths.sharedDepth(operation.place().file(), controller.model().file())))
            .ifPresent(
                operation ->
                    routes.add(
                        new HttpRoute(
                            operation.verb(),
                            HttpRoute.join(base, operation.path()),
                            controller,
                            method,
                            true,
                            operation.place())));
      }
      if (routes.size() == before
          && controller.has("RestController", "Controller")
          && controller.methods().stream()
              .noneMatch(method -> method.has(SpringMvcRoutes.MAPPINGS))) {
        context
            .resources()
            .findings()
            .warn(
                controller.model().file(),
                controller.model().line(),
                "its routes are on "
                    + absentContract(controller).orElseThrow().simpleName()
                    + ", which has no source here, and are left out");
      }
    }
    return routes.stream();
  }

  private static Optional<TypeReference> absentContract(BoundType type) {
    return type.ancestors().stream()
        .filter(
            ancestor ->
                ancestor.id().isEmpty()
                    && !ancestor.name().matches("(java|javax|org\\.springframework\\.core)\\..*")
                    && CONTRACT.matcher(ancestor.simpleName()).matches())
        .findFirst();
  }

  private static List<Operation> operations(ResourceFiles resources) {
    List<Operation> operations = new ArrayList<>();
    for (String file :
        resources.named(
            name -> name.matches("(?i).*(api|swagger|spec|contract).*\\.(ya?ml|json)"))) {
      for (DocumentNode document :
          resources
              .text(file)
              .filter(text -> text.contains("operationId"))
              .map(text -> YamlReader.parse(file, text, resources.findings()))
              .orElse(List.of())) {
        document.children().stream()
            .filter(section -> section.name().equals("paths"))
            .flatMap(paths -> paths.children().stream())
            .forEach(
                path ->
                    path.children().stream()
                        .filter(
                            verb -> HttpRoute.VERBS.contains(verb.name().toUpperCase(Locale.ROOT)))
                        .forEach(
                            verb ->
                                operations.add(
                                    new Operation(
                                        verb.name().toUpperCase(Locale.ROOT),
                                        path.name(),
                                        String.join("", Words.of(verb.text("operationId"))),
                                        new Evidence("", file, verb.line())))));
      }
    }
    return operations;
  }
}
