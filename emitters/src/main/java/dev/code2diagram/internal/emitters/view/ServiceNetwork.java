package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Some services, in the order of their ids, and the links between them. */
final class ServiceNetwork {
  private static final Set<Service.Kind> PASSIVE_KINDS =
      Set.of(
          Service.Kind.DATABASE,
          Service.Kind.CACHE,
          Service.Kind.BROKER,
          Service.Kind.STORAGE,
          Service.Kind.MAIL,
          Service.Kind.EXTERNAL);

  private final List<Service> services;
  private final List<ServiceLink> links;
  private final Map<String, Service> byId = new HashMap<>();
  private final Map<String, List<ServiceLink>> linksById = new HashMap<>();

  /** Keeps only the links that join two different services of the graph. */
  ServiceNetwork(List<Service> services, List<ServiceLink> links) {
    this.services = services.stream().sorted(Comparator.comparing(Service::id)).toList();
    services.forEach(service -> byId.put(service.id(), service));
    this.links =
        links.stream()
            .filter(link -> byId.containsKey(link.from()) && byId.containsKey(link.to()))
            .filter(link -> !link.from().equals(link.to()))
            .sorted(
                Comparator.comparing(ServiceLink::from)
                    .thenComparing(ServiceLink::to)
                    .thenComparing(ServiceLink::kind)
                    .thenComparing(ServiceLink::label))
            .toList();
    for (ServiceLink link : this.links) {
      linksById.computeIfAbsent(link.from(), id -> new ArrayList<>()).add(link);
      linksById.computeIfAbsent(link.to(), id -> new ArrayList<>()).add(link);
    }
  }

  List<Service> services() {
    return services;
  }

  List<ServiceLink> links() {
    return links;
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
    return Collections.unmodifiableList(linksById.getOrDefault(service.id(), List.of()));
  }

  /** Returns the services that have a link to or from the given one. */
  List<Service> neighboursOf(Service service) {
    Set<String> ids = new TreeSet<>();
    for (ServiceLink link : linksOf(service)) {
      ids.add(link.from().equals(service.id()) ? link.to() : link.from());
    }
    return ids.stream().map(byId::get).toList();
  }

  /** Tells whether a service of the given kind opens a connection to the given service. */
  boolean isReachedFrom(Service.Kind kind, Service service) {
    return neighboursOf(service).stream()
        .anyMatch(other -> other.kind() == kind && hasLink(other, service));
  }

  boolean hasLink(Service from, Service to) {
    return linksOf(from).stream()
        .anyMatch(link -> link.from().equals(from.id()) && link.to().equals(to.id()));
  }
}
