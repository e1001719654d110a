package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Adds the stores and outside services to the overview, with arrows from the domains that use them.
 * Where there are many, those of one kind share a box. Those that too many domains use for arrows,
 * or that have no known user, form a band.
 */
final class OverviewSystems {
  private static final String BAND = "outside:";
  private static final int MOST_SINGLE_BOXES = 4;
  private static final int MOST_NAMES_IN_A_BOX = 5;
  private static final int MOST_ARROWS_TO_A_SYSTEM = 4;

  /**
   * A system that would take the overview beyond this many arrows gets them only if it has one
   * user.
   */
  private static final int MOST_ARROWS = 14;

  private static final int TYPES_OF_A_LARGE_CODEBASE = 200;

  private final CodebaseIndex index;
  private final SystemUsers systemUsers;

  /** The systems that each box stands for. */
  private final List<List<OutsideSystem>> groups;

  OverviewSystems(CodebaseIndex index) {
    this.index = index;
    this.systemUsers = new SystemUsers(index);
    // In a large codebase, a system known only by its client class is left to the reference pages.
    boolean isSmall = index.codebase().types().size() < TYPES_OF_A_LARGE_CODEBASE;
    List<OutsideSystem> systems =
        index.codebase().behaviour().systems().stream()
            .filter(system -> system.hasName() || isSmall)
            .sorted(Comparator.comparing(OutsideSystem::kind))
            .toList();
    Function<OutsideSystem, String> box =
        system -> systems.size() > MOST_SINGLE_BOXES ? heading(system.kind()) : system.id();
    groups =
        List.copyOf(
            systems.stream()
                .collect(Collectors.groupingBy(box, LinkedHashMap::new, Collectors.toList()))
                .values());
  }

  /** Returns the titles of the boxes that {@link #addTo} adds. */
  List<String> titles() {
    return groups.stream().map(this::title).toList();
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
    List<Box> band = new ArrayList<>();
    int leftOut = 0;
    for (List<OutsideSystem> group : groups) {
      List<Domain> users = systemUsers.of(group);
      List<String> sources =
          users.stream().map(nodeOf).distinct().filter(id -> !bands.contains(id)).toList();
      boolean isCrowded =
          sources.size() > MOST_ARROWS_TO_A_SYSTEM
              || (sources.size() > 1 && arrows.size() + sources.size() > MOST_ARROWS);
      if (sources.isEmpty() || isCrowded) {
        band.add(
            box(group, Box.Style.CARD)
                .withDetail(
                    users.isEmpty()
                        ? ""
                        : "for " + English.list(users.stream().map(Domain::name).toList(), 3)));
      } else {
        Box box = box(group, shape(group.get(0).kind()));
        nodes.add(box);
        for (String source : sources) {
          boolean receives =
              users.stream()
                  .filter(user -> nodeOf.apply(user).equals(source))
                  .allMatch(user -> systemUsers.onlyListens(user, group));
          arrows.add(
              receives
                  ? new Arrow(box.id(), source, Arrow.Kind.TALKS, "", 0)
                  : new Arrow(source, box.id(), Arrow.Kind.TALKS, "", 0));
        }
        leftOut += users.size() - sources.size();
      }
    }
    if (!band.isEmpty()) {
      nodes.add(
          new Zone(
              BAND,
              band.size() == groups.size() ? "Outside systems" : "Other outside systems",
              "",
              band,
              null,
              OutputPaths.SYSTEMS,
              true));
    }
    return leftOut;
  }

  /** Relational databases are alternatives, unless none of them is optional. */
  private String title(List<OutsideSystem> group) {
    OutsideSystem first = group.get(0);
    List<Service> instances =
        index.codebase().behaviour().services().stream()
            .filter(service -> isInstance(service, first))
            .toList();
    boolean allRun = instances.size() > 1 && instances.stream().noneMatch(Service::optional);
    return group.size() > 1
        ? heading(first.kind())
        : first.name().replace(" or ", allRun ? " and " : " or ");
  }

  private static boolean isInstance(Service service, OutsideSystem system) {
    return List.of(system.name().split(", | or ", -1)).contains(service.technology());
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

  private Box box(List<OutsideSystem> group, Box.Style style) {
    OutsideSystem first = group.get(0);

    String subtitle =
        group.size() == 1
            ? role(first)
            : English.list(
                group.stream().map(system -> system.name().replaceAll(", | or ", "/")).toList(),
                MOST_NAMES_IN_A_BOX);
    return Box.of(
        group.size() == 1 ? first.id() : BAND + first.id(),
        style,
        title(group),
        subtitle,
        null,
        OutputPaths.SYSTEMS);
  }

  /** One box stands for all the instances of a product, and must not suggest that it is shared. */
  private String role(OutsideSystem system) {
    List<Service> instances =
        index.codebase().behaviour().services().stream()
            .filter(
                service -> !service.isOwn() && !service.optional() && isInstance(service, system))
            .toList();
    String noun =
        instances.stream().anyMatch(service -> service.kind() == Service.Kind.STORAGE)
            ? "file store"
            : system.name().matches("Redis|Valkey") ? "key-value store" : FactPhrases.kind(system);
    // Without a container or a host, nothing shows whether several programs share one database.
    Set<String> ids =
        index.codebase().behaviour().services().stream()
            .filter(
                service ->
                    service.kind() == Service.Kind.DATABASE
                        && service.names().isEmpty()
                        && !service.embedded()
                        && system.name().contains(service.name()))
            .map(Service::id)
            .collect(Collectors.toSet());
    if (index.codebase().behaviour().links().stream()
            .filter(link -> ids.contains(link.to()))
            .map(ServiceLink::from)
            .distinct()
            .count()
        > 1) {
      return "one or more databases";
    }
    return instances.size() > 1 && system.kind() != OutsideSystem.Kind.BROKER
        ? English.count(instances.size(), "separate " + noun)
        : noun;
  }
}
