package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Service;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Adds a "Clients" zone to the overview of an application, with arrows to the domains that receive
 * its HTTP requests first.
 */
final class OverviewClients {
  private static final String ZONE = "callers:";
  private static final int MOST_ENTRY_DOMAINS = 4;
  private static final int MOST_ARROWS = 13;
  private static final double LEAST_SHARE_OF_MOST_ROUTES = 0.15;
  private static final double MOST_ROUTES_CALLED_FROM_WITHIN = 0.25;

  /**
   * Code in which a smaller share of the types handle requests is taken for a library with an admin
   * page, and gets no clients.
   */
  private static final double LEAST_HANDLER_SHARE = 0.02;

  private OverviewClients() {}

  static void addTo(CodebaseIndex index, List<DiagramNode> zones, List<Arrow> arrows) {
    Map<String, Long> endpoints = new LinkedHashMap<>();
    Set<String> programs =
        index.codebase().behaviour().services().stream()
            .filter(service -> service.kind() != Service.Kind.FRONTEND)
            .flatMap(service -> service.modules().stream().limit(1))
            .collect(Collectors.toSet());
    List<CodeType> all = new ArrayList<>();
    for (Domain domain : index.codebase().domains()) {
      all.addAll(index.typesOf(domain));
      // Among several programs, a library's routes are reached through the programs that contain
      // it.
      endpoints.put(
          domain.id(),
          index.endpoints(
              index.typesOf(domain).stream()
                  .filter(type -> programs.size() < 2 || programs.contains(type.module()))
                  .toList()));
    }
    Set<String> banded =
        zones.stream().filter(DiagramNode::band).map(DiagramNode::id).collect(Collectors.toSet());
    Set<String> behindAnother =
        arrows.stream()
            .filter(arrow -> arrow.kind() == Arrow.Kind.TALKS)
            .map(Arrow::to)
            .collect(Collectors.toSet());
    List<String> serving =
        endpoints.keySet().stream()
            .filter(id -> endpoints.getOrDefault(id, 0L) > 0 && !banded.contains(id))
            .toList();
    List<String> entryDomains =
        serving.stream()
            .filter(id -> !behindAnother.contains(id) || hasCallersOfItsOwn(index, id))
            .toList();
    if (programs.size() < 2 && !entryDomains.isEmpty()) {
      // One program has one door, and a domain with a stray route such as /metrics is not it.
      long most = Collections.max(endpoints.values());
      entryDomains =
          serving.stream()
              .filter(id -> endpoints.getOrDefault(id, 0L) >= LEAST_SHARE_OF_MOST_ROUTES * most)
              .toList();
    }
    long handlers = all.stream().filter(type -> index.endpoints(List.of(type)) > 0).count();
    if (entryDomains.isEmpty() || handlers < LEAST_HANDLER_SHARE * all.size()) {
      return;
    }
    boolean hasArrows =
        entryDomains.size() <= MOST_ENTRY_DOMAINS
            && arrows.size() + entryDomains.size() <= MOST_ARROWS;
    if (hasArrows) {
      zones.add(
          0,
          new Zone(
              ZONE,
              "Clients",
              "Send HTTP requests",
              List.of(),
              null,
              OutputPaths.ENDPOINTS,
              false));
      entryDomains.forEach(
          domainId -> arrows.add(new Arrow(ZONE, domainId, Arrow.Kind.TALKS, "", 0)));
    }
  }

  /**
   * Tells whether a domain's routes are mostly for callers outside the repository, because only a
   * few of them are called from within and no gateway or front end stands before them.
   */
  private static boolean hasCallersOfItsOwn(CodebaseIndex index, String domain) {
    Behaviour behaviour = index.codebase().behaviour();
    if (behaviour.services().stream()
        .anyMatch(
            service ->
                service.kind() == Service.Kind.GATEWAY
                    || service.kind() == Service.Kind.FRONTEND)) {
      return false;
    }
    Set<List<String>> called =
        behaviour.connections().stream()
            .map(connection -> List.of(connection.to(), connection.detail()))
            .collect(Collectors.toSet());
    List<Boolean> isCalled = new ArrayList<>();
    for (Endpoint endpoint : behaviour.endpoints()) {
      index
          .topLevelOf(Ids.owner(endpoint.handler()))
          .filter(type -> domain.equals(type.domain()))
          .ifPresent(
              type -> isCalled.add(called.contains(List.of(type.module(), endpoint.route()))));
    }
    int calls = Collections.frequency(isCalled, true);
    return calls > 0 && calls < MOST_ROUTES_CALLED_FROM_WITHIN * isCalled.size();
  }
}
