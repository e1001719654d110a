package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Finds what most services use in the same way, such as configuration, discovery and tracing. The
 * system diagram shows it as a band, because its arrows would hide all the others.
 */
final class SharedInfrastructure {
  private static final int FEWEST_USERS = 3;

  /** This many users are too many to draw, even in a system where they are the minority. */
  private static final int MANY_USERS = 6;

  private static final Set<Service.Kind> SUPPORTING_KINDS =
      Set.of(Service.Kind.CONFIG, Service.Kind.DISCOVERY, Service.Kind.MONITORING);
  private static final Set<ServiceLink.Kind> SUPPORTING_LINKS =
      Set.of(ServiceLink.Kind.CONFIG, ServiceLink.Kind.REGISTER, ServiceLink.Kind.TELEMETRY);

  private SharedInfrastructure() {}

  /** Returns the services of the band, with the widely used ones first. */
  static List<Service> of(ServiceNetwork graph) {
    List<Service> band = new ArrayList<>();
    graph.services().stream()
        .filter(service -> isWidelyUsed(graph, service))
        .sorted(Comparator.comparing(Service::kind))
        .forEach(band::add);
    // What serves only the band belongs in it, as a dashboard does that reads a metrics store.
    int sizeBefore = 0;
    while (band.size() > sizeBefore) {
      sizeBefore = band.size();
      for (Service service : graph.services()) {
        if (!band.contains(service) && servesOnly(band, graph, service)) {
          band.add(service);
        }
      }
    }
    return band.size() == graph.services().size() ? List.of() : band;
  }

  /** Returns the programs that use a service, or that it watches, apart from infrastructure. */
  static List<Service> usersOf(ServiceNetwork graph, Service service) {
    return graph.neighboursOf(service).stream().filter(SharedInfrastructure::doesTheWork).toList();
  }

  private static boolean isWidelyUsed(ServiceNetwork graph, Service service) {
    List<ServiceLink> links = graph.linksOf(service);
    long supporting = links.stream().filter(link -> SUPPORTING_LINKS.contains(link.kind())).count();
    boolean onlySupports =
        SUPPORTING_KINDS.contains(service.kind())
            ? 2 * supporting > links.size()
            : !ServiceNetwork.isProgram(service) && supporting == links.size();
    boolean onlyAuthenticates =
        service.kind() == Service.Kind.AUTH
            && links.stream()
                .filter(link -> link.to().equals(service.id()))
                .allMatch(link -> link.kind() == ServiceLink.Kind.AUTH);
    int users = usersOf(graph, service).size();
    long possibleUsers =
        graph.services().stream()
            .filter(SharedInfrastructure::doesTheWork)
            .filter(
                other ->
                    other.kind() != Service.Kind.CLIENT && other.kind() != Service.Kind.FRONTEND)
            .count();
    return (onlySupports || onlyAuthenticates)
        && (users >= MANY_USERS || (users >= FEWEST_USERS && 2L * users >= possibleUsers));
  }

  private static boolean servesOnly(List<Service> band, ServiceNetwork graph, Service service) {
    List<Service> neighbours = graph.neighboursOf(service);
    if (SUPPORTING_KINDS.contains(service.kind())) {
      return neighbours.stream()
          .allMatch(other -> band.contains(other) || SUPPORTING_KINDS.contains(other.kind()));
    }
    return !ServiceNetwork.isProgram(service)
        && !neighbours.isEmpty()
        && band.containsAll(neighbours);
  }

  private static boolean doesTheWork(Service service) {
    return ServiceNetwork.isProgram(service) && !SUPPORTING_KINDS.contains(service.kind());
  }
}
