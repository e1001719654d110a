package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Adds to the overview what imports do not show: the outside systems, and the calls between
 * services at run time.
 */
final class RuntimeLinks {
  private static final String ZONE = "outside:";
  private static final int MOST_CARDS = 6;
  private static final int MOST_ARROWS_TO_A_SYSTEM = 3;
  private static final int MOST_ARROWS = 10;

  private static final int EXTRA_ARROWS_FOR_A_FRONT_END = 3;
  private static final int TYPES_OF_A_LARGE_CODEBASE = 200;

  private final CodebaseIndex index;
  private final List<OutsideSystem> notable;
  private final Map<String, Set<Domain>> usersBySystem = new HashMap<>();
  private final Map<List<Domain>, Set<String>> protocolsByDomainPair = new LinkedHashMap<>();

  RuntimeLinks(CodebaseIndex index) {
    this.index = index;
    // In a large codebase, a system known only by its client class is left to the reference pages.
    this.notable =
        index.codebase().behaviour().systems().stream()
            .filter(
                system ->
                    system.hasName() || index.codebase().types().size() < TYPES_OF_A_LARGE_CODEBASE)
            .toList();
    Map<List<String>, Domain> domainByModuleAndRoute = new HashMap<>();
    for (Endpoint endpoint : index.codebase().behaviour().endpoints()) {
      Optional<CodeType> handler = index.topLevelOf(Ids.owner(endpoint.handler()));
      Optional<Domain> domain = handler.flatMap(type -> index.domainOfId(type.id()));
      if (handler.isPresent() && domain.isPresent()) {
        domainByModuleAndRoute.putIfAbsent(
            List.of(handler.get().module(), endpoint.route()), domain.get());
      }
    }
    for (RuntimeConnection connection : index.codebase().behaviour().connections()) {
      Domain from =
          index
              .domainOfId(connection.member())
              .or(() -> index.domainOfModule(connection.from()))
              .orElse(null);
      if (from == null) {
        continue;
      }
      if (connection.to().startsWith(RuntimeConnection.SYSTEM_PREFIX)) {
        usersBySystem.computeIfAbsent(connection.to(), key -> new LinkedHashSet<>()).add(from);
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
            .add(connection.via());
      }
    }
  }

  /**
   * Adds the zone of outside systems and the run-time arrows to an overview.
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
      if (isDrawn || !Collections.disjoint(bands, ends) || arrows.size() >= most) {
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
    if (cards() > 0) {
      List<Domain> users =
          index.codebase().domains().stream().filter(this::usesNotableSystem).toList();
      // With a single outside system, arrows show who uses it. With several, each card names its
      // users.
      boolean hasArrows =
          cards() == 1
              && bands.isEmpty()
              && !users.isEmpty()
              && users.size() <= MOST_ARROWS_TO_A_SYSTEM
              && arrows.size() + users.size() <= MOST_ARROWS;
      zones.add(zone(!hasArrows));
      users.stream()
          .filter(user -> hasArrows)
          .forEach(user -> arrows.add(new Arrow(user.id(), ZONE, Arrow.Kind.TALKS, "", 0)));
    }
    return leftOut;
  }

  private boolean usesNotableSystem(Domain domain) {
    return notable.stream()
        .anyMatch(system -> usersBySystem.getOrDefault(system.id(), Set.of()).contains(domain));
  }

  Optional<DiagramNode> band() {
    return cards() == 0 ? Optional.empty() : Optional.of(zone(true));
  }

  private Zone zone(boolean band) {
    return new Zone(ZONE, "Outside systems", "", boxes(band), null, OutputPaths.SYSTEMS, band);
  }

  int cards() {
    return Math.min(MOST_CARDS, notable.size());
  }

  private List<Box> boxes(boolean namingUsers) {
    Function<OutsideSystem, List<String>> users =
        system ->
            usersBySystem.getOrDefault(system.id(), Set.of()).stream().map(Domain::name).toList();
    List<OutsideSystem> systems =
        notable.stream()
            .sorted(
                Comparator.comparing((OutsideSystem system) -> users.apply(system).isEmpty())
                    .thenComparing(OutsideSystem::kind)
                    .thenComparing(system -> !system.name().contains(".")))
            .toList();
    int shown = systems.size() > MOST_CARDS ? MOST_CARDS - 1 : systems.size();
    List<Box> boxes = new ArrayList<>();
    for (OutsideSystem system : systems.subList(0, shown)) {
      String kind =
          FactPhrases.caption(
              English.word(system.kind()),
              system.topics().isEmpty() ? "" : English.count(system.topics().size(), "topic"));
      boxes.add(
          Box.of(system.id(), Box.Style.CARD, system.name(), kind, null, OutputPaths.SYSTEMS)
              .withDetail(
                  namingUsers && !users.apply(system).isEmpty()
                      ? "for " + English.list(users.apply(system), 3)
                      : ""));
    }
    if (shown < systems.size()) {
      boxes.add(
          Box.of(
              ZONE + "more",
              Box.Style.FOLDED,
              "+" + (systems.size() - shown) + " more",
              English.list(systems.stream().skip(shown).map(OutsideSystem::name).toList(), 2),
              null,
              OutputPaths.SYSTEMS));
    }
    return boxes;
  }
}
