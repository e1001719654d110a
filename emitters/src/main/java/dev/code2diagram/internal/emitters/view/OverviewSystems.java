package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Adds the stores and outside services to the overview, with arrows from the domains that use them.
 * Those that nearly every domain uses, or that have no known user, form a band without arrows.
 */
final class OverviewSystems {
  private static final String BAND = "outside:";
  private static final int MOST_BOXES = 6;
  private static final int MOST_CARDS_IN_ZONE = 4;
  private static final int MOST_ARROWS_TO_A_SYSTEM = 4;

  /** Once the overview has this many arrows, a system gets one only from its heaviest user. */
  private static final int MOST_ARROWS = 16;

  private static final int TYPES_OF_A_LARGE_CODEBASE = 200;

  private final CodebaseIndex index;
  private final Map<String, List<Domain>> usersBySystem = new HashMap<>();
  private final List<OutsideSystem> systems;

  /** Systems of one shape that have the same users share a zone, and with it their arrows. */
  private record GroupKey(Box.Style shape, Set<Domain> users) {}

  OverviewSystems(CodebaseIndex index) {
    this.index = index;
    Behaviour behaviour = index.codebase().behaviour();
    behaviour.systems().forEach(system -> usersBySystem.put(system.id(), findUsers(system)));
    // In a large codebase, a system known only by its client class is left to the reference pages.
    boolean isSmall = index.codebase().types().size() < TYPES_OF_A_LARGE_CODEBASE;
    systems =
        behaviour.systems().stream()
            .filter(system -> system.hasName() || isSmall)
            .sorted(
                Comparator.comparing((OutsideSystem system) -> usersOf(system).isEmpty())
                    .thenComparing(OutsideSystem::kind)
                    .thenComparing(system -> -usersOf(system).size()))
            .toList();
  }

  /** Returns the number of boxes that {@link #addTo} adds. */
  int boxes() {
    return Math.min(MOST_BOXES, systems.size());
  }

  /**
   * Adds the systems and their arrows.
   *
   * @param nodeOf returns the id of the node that stands for a domain
   * @return the number of arrows that were left out
   */
  int addTo(List<DiagramNode> nodes, List<Arrow> arrows, Function<Domain, String> nodeOf) {
    Set<String> bands =
        nodes.stream().filter(DiagramNode::band).map(DiagramNode::id).collect(Collectors.toSet());
    int shown = systems.size() > MOST_BOXES ? MOST_BOXES - 1 : systems.size();
    List<Box> band = new ArrayList<>();
    Map<GroupKey, List<OutsideSystem>> bySameUsers = new LinkedHashMap<>();
    for (OutsideSystem system : systems.subList(0, shown)) {
      List<Domain> users = usersOf(system);
      if (users.size() > MOST_ARROWS_TO_A_SYSTEM
          || users.stream().map(nodeOf).allMatch(bands::contains)) {
        List<String> names = users.stream().map(Domain::name).toList();
        band.add(card(system).withDetail(names.isEmpty() ? "" : "for " + English.list(names, 3)));
      } else {
        bySameUsers
            .computeIfAbsent(
                new GroupKey(shape(system.kind()), Set.copyOf(users)), key -> new ArrayList<>())
            .add(system);
      }
    }
    List<Arrow> further = new ArrayList<>();
    int wanted = arrows.size();
    for (List<OutsideSystem> group : bySameUsers.values()) {
      List<String> users = usersOf(group.get(0)).stream().map(nodeOf).toList();
      for (DiagramNode node : nodesOf(group)) {
        nodes.add(node);
        wanted += users.size();
        List<Arrow> uses =
            users.stream()
                .filter(user -> !bands.contains(user))
                .map(user -> new Arrow(user, node.id(), Arrow.Kind.TALKS, "", 0))
                .toList();
        arrows.add(uses.get(0));
        further.addAll(uses.subList(1, uses.size()));
      }
    }
    further.stream().limit(Math.max(0, MOST_ARROWS - arrows.size())).forEach(arrows::add);
    if (shown < systems.size()) {
      band.add(more(systems.subList(shown, systems.size())));
    }
    if (!band.isEmpty()) {
      String title = bySameUsers.isEmpty() ? "Outside systems" : "Other outside systems";
      nodes.add(new Zone(BAND, title, "", band, null, OutputPaths.SYSTEMS, true));
    }
    return wanted - arrows.size();
  }

  private List<Domain> usersOf(OutsideSystem system) {
    return usersBySystem.getOrDefault(system.id(), List.of());
  }

  /** Returns the domains that use a system, the one with the most connections first. */
  private List<Domain> findUsers(OutsideSystem system) {
    Map<Domain, Integer> counts = new HashMap<>();
    Set<String> modules = new TreeSet<>();
    Set<String> modulesWithCode = new HashSet<>();
    for (ModuleConnection connection : index.codebase().behaviour().connections()) {
      if (connection.to().equals(system.id())) {
        modules.add(connection.from());
        Optional<Domain> user = index.domainOfId(connection.member());
        if (user.isPresent()) {
          counts.merge(user.get(), 1, Integer::sum);
          modulesWithCode.add(connection.from());
        }
      }
    }
    modules.removeAll(modulesWithCode);
    modules.forEach(
        module -> ownerOf(module).ifPresent(user -> counts.merge(user, 1, Integer::sum)));
    return index.codebase().domains().stream()
        .filter(counts::containsKey)
        .sorted(Comparator.comparingInt(domain -> -counts.getOrDefault(domain, 0)))
        .toList();
  }

  /**
   * Returns the domain that holds over half of a module's types. The settings of a module that is
   * spread more evenly do not tell which of its domains is the user.
   */
  private Optional<Domain> ownerOf(String module) {
    Predicate<CodeType> isInModule = type -> type.module().equals(module);
    long all = index.types().stream().filter(isInModule).count();
    return index
        .domainOfModule(module)
        .filter(domain -> 2 * index.typesOf(domain).stream().filter(isInModule).count() > all);
  }

  private List<DiagramNode> nodesOf(List<OutsideSystem> group) {
    List<DiagramNode> nodes = new ArrayList<>();
    for (int start = 0; start < group.size(); start += MOST_CARDS_IN_ZONE) {
      List<OutsideSystem> some =
          group.subList(start, Math.min(group.size(), start + MOST_CARDS_IN_ZONE));
      OutsideSystem first = some.get(0);
      List<Box> cards = some.stream().map(this::card).toList();
      nodes.add(
          some.size() == 1
              ? box(first, shape(first.kind()))
              : new Zone(
                  BAND + first.id(),
                  heading(first.kind()),
                  "",
                  cards,
                  null,
                  OutputPaths.SYSTEMS,
                  false));
    }
    return nodes;
  }

  private static String heading(OutsideSystem.Kind kind) {
    return switch (kind) {
      case DATABASE, CACHE -> "Stores";
      case BROKER -> "Message brokers";
      case SERVICE -> "Outside services";
    };
  }

  private static Box.Style shape(OutsideSystem.Kind kind) {
    return switch (kind) {
      case DATABASE, CACHE -> Box.Style.STORE;
      case BROKER -> Box.Style.TERMINAL;
      case SERVICE -> Box.Style.CARD;
    };
  }

  private Box card(OutsideSystem system) {
    return box(system, Box.Style.CARD);
  }

  private Box box(OutsideSystem system, Box.Style style) {
    String topics = system.topics().isEmpty() ? "" : English.count(system.topics().size(), "topic");
    String subtitle = FactPhrases.caption(role(system), topics);
    return Box.of(system.id(), style, system.name(), subtitle, null, OutputPaths.SYSTEMS);
  }

  /** One box stands for all the instances of a product, and must not suggest that it is shared. */
  private String role(OutsideSystem system) {
    String noun = English.word(system.kind());
    long instances =
        index.codebase().behaviour().services().stream()
            .filter(service -> !service.isOwn() && !service.optional())
            .filter(service -> service.technology().equals(system.name()))
            .count();
    return instances > 1 ? English.count(instances, "separate " + noun) : noun;
  }

  private static Box more(List<OutsideSystem> rest) {
    String names = English.list(rest.stream().map(OutsideSystem::name).toList(), 2);
    return Box.of(
        BAND + "more",
        Box.Style.FOLDED,
        "+" + rest.size() + " more",
        names,
        null,
        OutputPaths.SYSTEMS);
  }
}
