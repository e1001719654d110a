package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Some services, in the order of their ids, and the links between them. */
record ServiceNetwork(List<Service> services, List<ServiceLink> links) {
  private static final Set<Service.Kind> PASSIVE_KINDS =
      Set.of(
          Service.Kind.DATABASE,
          Service.Kind.CACHE,
          Service.Kind.BROKER,
          Service.Kind.STORAGE,
          Service.Kind.MAIL,
          Service.Kind.EXTERNAL);

  /** Keeps only the links that join two different services of the graph. */
  ServiceNetwork {
    services = services.stream().sorted(Comparator.comparing(Service::id)).toList();
    Set<String> ids = services.stream().map(Service::id).collect(Collectors.toSet());
    links =
        links.stream()
            .filter(link -> ids.contains(link.from()) && ids.contains(link.to()))
            .filter(link -> !link.from().equals(link.to()))
            .sorted(
                Comparator.comparing(ServiceLink::from)
                    .thenComparing(ServiceLink::to)
                    .thenComparing(ServiceLink::kind)
                    .thenComparing(ServiceLink::label))
            .toList();
  }

  /** Tells whether a service is a program of the system, and not a store or an outside service. */
  static boolean isProgram(Service service) {
    return !PASSIVE_KINDS.contains(service.kind());
  }

  ServiceNetwork only(Predicate<Service> isKept) {
    return new ServiceNetwork(services.stream().filter(isKept).toList(), links);
  }

  /** Returns the graph without the stores and outside services that have no link. */
  ServiceNetwork withoutUnused() {
    return only(service -> isProgram(service) || !linksOf(service).isEmpty());
  }

  List<ServiceLink> linksOf(Service service) {
    return links.stream()
        .filter(link -> link.from().equals(service.id()) || link.to().equals(service.id()))
        .toList();
  }

  /** Returns the services that have a link to or from the given one. */
  List<Service> neighboursOf(Service service) {
    Set<String> ids = new HashSet<>();
    for (ServiceLink link : linksOf(service)) {
      ids.add(link.from().equals(service.id()) ? link.to() : link.from());
    }
    return services.stream().filter(other -> ids.contains(other.id())).toList();
  }

  /** Tells whether a service of the given kind opens a connection to the given service. */
  boolean isReachedFrom(Service.Kind kind, Service service) {
    return neighboursOf(service).stream()
        .anyMatch(other -> other.kind() == kind && hasLink(other, service));
  }

  boolean hasLink(Service from, Service to) {
    return links.stream()
        .anyMatch(link -> link.from().equals(from.id()) && link.to().equals(to.id()));
  }
}
