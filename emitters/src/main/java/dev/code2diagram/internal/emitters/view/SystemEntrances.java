package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Service;
import java.util.List;

/**
 * The services that people use directly, above which the system diagram draws a person.
 *
 * @param likely whether they were chosen only because no caller of theirs is known
 */
record SystemEntrances(List<Service> services, boolean likely) {
  /** More applications without a caller point to links that were missed, and not to people. */
  private static final int MOST_LIKELY_ENTRANCES = 2;

  /**
   * Returns the clients, front ends and gateways that nothing stands in front of. Where none of
   * them leads into the system, it returns the few applications that serve requests without a
   * caller.
   */
  static SystemEntrances of(ServiceNetwork graph, ServiceBoxes boxes) {
    List<Service> fronts =
        graph.services().stream().filter(service -> facesPeople(graph, service)).toList();
    // A command-line tool that talks to nothing is not the way into the system beside it.
    List<Service> leadingIn =
        fronts.stream()
            .filter(
                service ->
                    service.kind() != Service.Kind.CLIENT || !graph.linksOf(service).isEmpty())
            .toList();
    if (!leadingIn.isEmpty()) {
      return new SystemEntrances(leadingIn, false);
    }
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
    return uncalled.isEmpty() || uncalled.size() > MOST_LIKELY_ENTRANCES
        ? new SystemEntrances(fronts, false)
        : new SystemEntrances(uncalled, uncalled.size() > 1);
  }

  private static boolean facesPeople(ServiceNetwork graph, Service service) {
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
