package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Adds to the overview what imports do not show: the calls between services at run time. */
final class RuntimeLinks {
  private static final int MOST_ARROWS = 12;

  private static final int EXTRA_ARROWS_FOR_A_FRONT_END = 3;

  private final CodebaseIndex index;
  private final Map<List<Domain>, Set<String>> protocolsByDomainPair = new LinkedHashMap<>();

  RuntimeLinks(CodebaseIndex index) {
    this.index = index;
    Map<List<String>, Domain> domainByModuleAndRoute = new HashMap<>();
    for (Endpoint endpoint : index.codebase().behaviour().endpoints()) {
      Optional<CodeType> handler = index.topLevelOf(Ids.owner(endpoint.handler()));
      Optional<Domain> domain = handler.flatMap(type -> index.domainOfId(type.id()));
      if (handler.isPresent() && domain.isPresent()) {
        domainByModuleAndRoute.putIfAbsent(
            List.of(handler.get().module(), endpoint.route()), domain.get());
      }
    }
    for (ModuleConnection connection : index.codebase().behaviour().connections()) {
      Domain from =
          index
              .domainOfId(connection.member())
              .or(() -> index.domainOfModule(connection.from()))
              .orElse(null);
      if (from == null || connection.to().startsWith(ModuleConnection.SYSTEM_PREFIX)) {
        continue;
      }
      Domain to =
          Optional.ofNullable(
                  domainByModuleAndRoute.get(List.of(connection.to(), connection.detail())))
              .or(() -> index.domainOfModule(connection.to()))
              .orElse(null);
      if (to != null && !to.equals(from)) {
        protocolsByDomainPair
            .computeIfAbsent(List.of(from, to), key -> new TreeSet<>())
            .add(connection.via() + callerAmongSeveral(connection, from));
      }
    }
    index.codebase().behaviour().links().forEach(this::addIfFromLoneClient);
  }

  /** A front end or app whose requests were not read may still have the server's address. */
  private void addIfFromLoneClient(ServiceLink link) {
    Domain from =
        modulesOf(link.from(), Set.of(Service.Kind.FRONTEND, Service.Kind.CLIENT)).stream()
            .limit(1)
            .flatMap(module -> index.domainOfModule(module).stream())
            .findFirst()
            .orElse(null);
    if (from == null
        || link.kind() != ServiceLink.Kind.CALL
        || protocolsByDomainPair.keySet().stream().anyMatch(pair -> pair.get(0).equals(from))) {
      return;
    }
    List<String> server =
        modulesOf(link.to(), Set.of(Service.Kind.APPLICATION, Service.Kind.GATEWAY));
    ToLongFunction<Domain> routes =
        domain ->
            index.endpoints(
                index.typesOf(domain).stream()
                    .filter(type -> server.contains(type.module()))
                    .toList());
    index.codebase().domains().stream()
        .max(Comparator.comparingLong(routes))
        .filter(to -> routes.applyAsLong(to) > 0 && !to.equals(from))
        .ifPresent(to -> protocolsByDomainPair.put(List.of(from, to), Set.of("HTTP")));
  }

  private List<String> modulesOf(String serviceId, Set<Service.Kind> kinds) {
    return index.codebase().behaviour().services().stream()
        .filter(service -> service.id().equals(serviceId) && kinds.contains(service.kind()))
        .flatMap(service -> service.modules().stream())
        .toList();
  }

  /**
   * Adds the run-time arrows to an overview.
   *
   * @return the number of links between services that were not drawn
   */
  int addTo(List<DiagramNode> zones, List<Arrow> arrows) {
    Set<String> bands =
        zones.stream().filter(DiagramNode::band).map(DiagramNode::id).collect(Collectors.toSet());
    int leftOut = 0;
    for (var link : protocolsByDomainPair.entrySet()) {
      Set<String> ends = Set.of(link.getKey().get(0).id(), link.getKey().get(1).id());
      boolean isDrawn =
          arrows.stream()
              .anyMatch(
                  arrow ->
                      arrow.kind() != Arrow.Kind.TALKS
                          && ends.equals(Set.of(arrow.from(), arrow.to())));
      // A front end may exceed the limit, since without these arrows it would look unconnected.
      int most =
          index.typesOf(link.getKey().get(0)).get(0).language().canRunInBrowser()
              ? MOST_ARROWS + EXTRA_ARROWS_FOR_A_FRONT_END
              : MOST_ARROWS;
      // A request says more than the types that its two ends share.
      boolean replacesImport =
          arrows.removeIf(
              arrow ->
                  arrow.kind() == Arrow.Kind.DEPENDS
                      && arrow.from().equals(link.getKey().get(0).id())
                      && arrow.to().equals(link.getKey().get(1).id()));
      if (!replacesImport
          && (isDrawn || !Collections.disjoint(bands, ends) || arrows.size() >= most)) {
        leftOut++;
      } else {
        arrows.add(
            new Arrow(
                link.getKey().get(0).id(),
                link.getKey().get(1).id(),
                Arrow.Kind.TALKS,
                String.join(", ", link.getValue()),
                0));
      }
    }
    return leftOut;
  }

  /**
   * An arrow from a domain of several services says so if it is their gateway that makes the
   * request.
   */
  private String callerAmongSeveral(ModuleConnection connection, Domain from) {
    List<Service> services =
        index.codebase().behaviour().services().stream()
            .filter(
                service ->
                    service.kind() != Service.Kind.FRONTEND
                        && service.modules().stream()
                            .limit(1)
                            .anyMatch(
                                module ->
                                    index.domainOfModule(module).filter(from::equals).isPresent()))
            .toList();
    return services.stream()
        .filter(
            service ->
                services.size() > 1
                    && service.kind() == Service.Kind.GATEWAY
                    && service.modules().contains(connection.from()))
        .findFirst()
        .map(service -> " from " + service.name())
        .orElse("");
  }
}
