package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Service;
import java.util.List;

/** Finds the services that people use directly, above which the system diagram draws a person. */
final class SystemEntrances {
  private SystemEntrances() {}

  /**
   * Returns the clients, front ends and gateways that nothing stands in front of. Where there are
   * none, it returns the application that serves requests, if only one does so without a caller.
   */
  static List<Service> of(SystemGraph graph, ServiceBoxes boxes) {
    List<Service> fronts =
        graph.services().stream().filter(service -> facesPeople(graph, service)).toList();
    List<Service> serving =
        graph.services().stream()
            .filter(
                service ->
                    service.kind() == Service.Kind.APPLICATION && boxes.endpointsOf(service) > 0)
            .toList();
    List<Service> uncalled =
        serving.stream()
            .filter(service -> serving.stream().noneMatch(other -> graph.hasLink(other, service)))
            .toList();
    return fronts.isEmpty() && uncalled.size() == 1 ? uncalled : fronts;
  }

  private static boolean facesPeople(SystemGraph graph, Service service) {
    boolean isBehindGateway = graph.isReachedFrom(Service.Kind.GATEWAY, service);
    boolean isBehindApp =
        graph.isReachedFrom(Service.Kind.FRONTEND, service)
            || graph.isReachedFrom(Service.Kind.CLIENT, service);
    boolean servesFrontEnd =
        graph.neighboursOf(service).stream()
            .anyMatch(
                other -> other.kind() == Service.Kind.FRONTEND && graph.hasLink(service, other));
    return switch (service.kind()) {
      case CLIENT -> true;
      case FRONTEND -> !isBehindGateway;
      case GATEWAY -> !isBehindGateway && (servesFrontEnd || !isBehindApp);
      default -> false;
    };
  }
}
