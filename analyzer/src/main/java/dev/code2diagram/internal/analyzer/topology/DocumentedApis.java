package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.routes.OpenApiOperation;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.Service;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the program that serves a request by the OpenAPI document in its folder. That helps where
 * the program's routes cannot be read from its code.
 */
final class DocumentedApis {
  private final SystemGraph graph;
  private final ResourceFiles resources;
  private @Nullable List<OpenApiOperation> operations;

  DocumentedApis(SystemGraph graph, ResourceFiles resources) {
    this.graph = graph;
    this.resources = resources;
  }

  /**
   * Returns the one server, other than the callers, whose document has the request's operation. A
   * caller often keeps a copy of the document, from which it generates its client.
   */
  Optional<ServiceNode> serverOf(ExternalCall.Request request, List<ServiceNode> callers) {
    List<ServiceNode> others =
        graph.programs().stream()
            .filter(program -> program.is(Service.Kind.APPLICATION) && !callers.contains(program))
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    if (operations == null) {
      operations = OpenApiOperation.readAll(resources);
    }
    List<ServiceNode> servers =
        operations.stream()
            .filter(operation -> RouteMatcher.fits(operation.verb(), operation.path(), request))
            .flatMap(operation -> graph.programAround(operation.place().file()).stream())
            .filter(others::contains)
            .distinct()
            .toList();
    return servers.size() == 1 ? Optional.of(servers.get(0)) : Optional.empty();
  }
}
