package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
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
 * What the overview shows beyond imports: outside systems, and services that talk to each other.
 */
final class RuntimeLinks {
  private static final String ZONE = "outside:";
  private static final int MOST_CARDS = 6;
  private static final int MOST_ARROWS_IN = 3;
  private static final int MOST_ARROWS = 10;

  private static final int OF_A_FRONT_END = 3;
  private static final int LARGE = 200;

  private final CodebaseIndex atlas;
  private final List<OutsideSystem> notable;
  private final Map<String, Set<Domain>> usersBySystem = new HashMap<>();
  private final Map<List<Domain>, Set<String>> talk = new LinkedHashMap<>();

  RuntimeLinks(CodebaseIndex atlas) {
    this.atlas = atlas;
    // In a large system, one client class with no address is a detail for the reference.
    this.notable =
        atlas.codebase().behaviour().systems().stream()
            .filter(system -> system.hasName() || atlas.codebase().types().size() < LARGE)
            .toList();
    Map<List<String>, Domain> served = new HashMap<>();
    for (Endpoint endpoint : atlas.codebase().behaviour().endpoints()) {
      atlas
          .topLevelOf(Ids.owner(endpoint.handler()))
          .ifPresent(
              type ->
                  atlas
                      .domainOfId(type.id())
                      .ifPresent(
                          domain ->
                              served.putIfAbsent(
                                  List.of(type.module(), endpoint.route()), domain)));
    }
    for (RuntimeConnection connection : atlas.codebase().behaviour().connections()) {
      atlas
          .domainOfId(connection.member())
          .or(() -> atlas.domainOfModule(connection.from()))
          .ifPresent(
              from -> {
                if (connection.to().startsWith(RuntimeConnection.SYSTEM)) {
                  usersBySystem
                      .computeIfAbsent(connection.to(), key -> new LinkedHashSet<>())
                      .add(from);
                } else {
                  Optional.ofNullable(served.get(List.of(connection.to(), connection.detail())))
                      .or(() -> atlas.domainOfModule(connection.to()))
                      .filter(to -> !to.equals(from))
                      .ifPresent(
                          to ->
                              talk.computeIfAbsent(List.of(from, to), key -> new TreeSet<>())
                                  .add(connection.via()));
                }
              });
    }
  }

  /**
   * Adds the systems' zone and the run-time arrows to an overview's own.
   *
   * @return how many links between services found no room
   */
  int addTo(List<DiagramNode> zones, List<Arrow> arrows) {
    Set<String> bands =
        zones.stream().filter(DiagramNode::band).map(DiagramNode::id).collect(Collectors.toSet());
    int leftOut = 0;
    for (var link : talk.entrySet()) {
      Set<String> ends = Set.of(link.getKey().get(0).id(), link.getKey().get(1).id());
      boolean isDrawn =
          arrows.stream()
              .anyMatch(
                  arrow ->
                      arrow.kind() != Arrow.Kind.TALKS
                          && ends.equals(Set.of(arrow.from(), arrow.to())));
      // Without its arrows, a front end would stand in the picture for no reason.
      int most =
          atlas.typesOf(link.getKey().get(0)).get(0).language().canRunInBrowser()
              ? MOST_ARROWS + OF_A_FRONT_END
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
          atlas.codebase().domains().stream()
              .filter(
                  domain ->
                      notable.stream()
                          .anyMatch(
                              system ->
                                  usersBySystem
                                      .getOrDefault(system.id(), Set.of())
                                      .contains(domain)))
              .toList();
      // With arrows to one system the picture says who uses it; with more, each card does.
      boolean hasArrows =
          cards() == 1
              && bands.isEmpty()
              && !users.isEmpty()
              && users.size() <= MOST_ARROWS_IN
              && arrows.size() + users.size() <= MOST_ARROWS;
      zones.add(zone(!hasArrows));
      users.stream()
          .filter(user -> hasArrows)
          .forEach(user -> arrows.add(new Arrow(user.id(), ZONE, Arrow.Kind.TALKS, "", 0)));
    }
    return leftOut;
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
