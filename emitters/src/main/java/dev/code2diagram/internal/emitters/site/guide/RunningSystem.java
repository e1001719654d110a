package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Looks up the services of a codebase, and the links between them. */
public final class RunningSystem {
  private static final Set<ServiceLink.Kind> SUPPORTING_LINKS =
      Set.of(
          ServiceLink.Kind.CONFIG,
          ServiceLink.Kind.REGISTER,
          ServiceLink.Kind.AUTH,
          ServiceLink.Kind.TELEMETRY);
  private static final Set<Service.Kind> STORES =
      Set.of(Service.Kind.DATABASE, Service.Kind.CACHE, Service.Kind.STORAGE, Service.Kind.BROKER);

  private final CodebaseIndex index;
  private final Map<String, Service> servicesById = new LinkedHashMap<>();
  private final List<Service> own;
  private final List<ServiceLink> links;

  RunningSystem(CodebaseIndex index) {
    this.index = index;
    Behaviour behaviour = index.codebase().behaviour();
    behaviour.services().stream()
        .sorted(Comparator.comparing(Service::name, String.CASE_INSENSITIVE_ORDER))
        .forEach(service -> servicesById.put(service.id(), service));
    own = servicesById.values().stream().filter(Service::isOwn).toList();
    links =
        behaviour.links().stream()
            .filter(link -> servicesById.containsKey(link.from()))
            .filter(link -> servicesById.containsKey(link.to()))
            .sorted(Comparator.comparing(RunningSystem::isSupporting))
            .toList();
  }

  /** Returns the services that are built from the repository, by name. */
  public List<Service> own() {
    return own;
  }

  /** Returns the stores, the ready-made programs and the services of others, by name. */
  public List<Service> others() {
    return servicesById.values().stream().filter(service -> !service.isOwn()).toList();
  }

  /** Tells whether the repository deploys several programs, so that their diagram comes first. */
  public boolean leads() {
    return own().size() > 1;
  }

  /** Returns all links, with the supporting ones last. */
  public List<ServiceLink> links() {
    return links;
  }

  public List<ServiceLink> linksFrom(Service service) {
    return links.stream().filter(link -> link.from().equals(service.id())).toList();
  }

  public List<ServiceLink> linksTo(Service service) {
    return links.stream().filter(link -> link.to().equals(service.id())).toList();
  }

  /** Tells whether one service reaches another directly, or through one gateway or broker. */
  public boolean reaches(Service from, Service to) {
    Set<String> ways = new HashSet<>(List.of(to.id()));
    linksTo(to).stream()
        .filter(link -> link.kind() == ServiceLink.Kind.ROUTE)
        .forEach(link -> ways.add(link.from()));
    linksFrom(to).stream()
        .filter(link -> link.kind() == ServiceLink.Kind.CONSUME)
        .forEach(link -> ways.add(link.to()));
    return linksFrom(from).stream().anyMatch(link -> ways.contains(link.to()));
  }

  /** Returns the service at one end of one of the {@link #links()}. */
  public Service service(String id) {
    return Objects.requireNonNull(servicesById.get(id));
  }

  /** Returns the domain that holds most of a service's own module. */
  public Optional<Domain> domainOf(Service service) {
    return service.modules().stream().findFirst().flatMap(index::domainOfModule);
  }

  public List<Service> servicesOf(Domain domain) {
    return own().stream()
        .filter(service -> domainOf(service).filter(domain::equals).isPresent())
        .toList();
  }

  /** Returns a service's page, or its row in the index of services if it has no page. */
  public static String address(Service service) {
    return service.isOwn()
        ? OutputPaths.page(service)
        : OutputPaths.SYSTEMS + "#service-" + service.id();
  }

  /** Tells whether a link is for settings, discovery, sign-in or monitoring, and not for work. */
  public static boolean isSupporting(ServiceLink link) {
    return SUPPORTING_LINKS.contains(link.kind());
  }

  /** Tells whether a service holds data or messages for others. */
  public static boolean isStore(Service service) {
    return STORES.contains(service.kind());
  }
}
