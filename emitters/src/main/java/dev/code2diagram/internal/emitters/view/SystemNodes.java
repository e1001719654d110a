package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.BuiltInIcons;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.NodeStyle;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Decides which node stands for each service: its own box, a zone that it shares with its
 * alternatives or with other outside services, or the box of a folded domain.
 */
final class SystemNodes {
  private static final int FEWEST_GROUPED_OUTSIDE_SERVICES = 3;

  private final ServiceNetwork graph;
  private final ServiceBoxes boxes;
  private final int mostCards;
  private final List<DiagramNode> nodes = new ArrayList<>();
  private final Map<String, String> nodeByService = new HashMap<>();
  private final List<Service> withoutCard = new ArrayList<>();

  /**
   * Makes the nodes of a graph's services.
   *
   * @param folded the domains that are drawn as one box each
   * @param mostCards the greatest number of boxes in a zone
   */
  SystemNodes(ServiceNetwork graph, ServiceBoxes boxes, List<Domain> folded, int mostCards) {
    this.graph = graph;
    this.boxes = boxes;
    this.mostCards = mostCards;
    folded.forEach(this::fold);
    Map<String, List<Service>> groups = new LinkedHashMap<>();
    for (Service service : graph.services()) {
      if (!nodeByService.containsKey(service.id())) {
        groups.computeIfAbsent(groupId(service), key -> new ArrayList<>()).add(service);
      }
    }
    groups.forEach(this::addGroup);
  }

  /** Returns the programs of a domain, followed by the stores that only they use. */
  static List<Service> membersOf(Domain domain, ServiceNetwork graph, ServiceBoxes boxes) {
    List<Service> programs =
        graph.services().stream()
            .filter(service -> boxes.domainOf(service).equals(Optional.of(domain)))
            .toList();
    List<Service> members = new ArrayList<>(programs);
    Set<Service> inside = Set.copyOf(programs);
    for (Service service : graph.services()) {
      List<Service> users = graph.neighboursOf(service);
      if (ServiceBoxes.shape(service.kind()) == Box.Style.STORE
          && !inside.contains(service)
          && !users.isEmpty()
          && inside.containsAll(users)) {
        members.add(service);
      }
    }
    return members;
  }

  List<DiagramNode> nodes() {
    return List.copyOf(nodes);
  }

  /** Returns the id of the node at which the arrows of each service end. */
  Map<String, String> nodeByService() {
    return Map.copyOf(nodeByService);
  }

  /** Returns the services that found no room in their zone. */
  List<Service> withoutCard() {
    return List.copyOf(withoutCard);
  }

  /** Returns the cards of a zone. If there are too many, the last one counts the rest. */
  List<DiagramNode> cards(String zoneId, List<Service> members, Function<Service, Box> card) {
    int shown = members.size() > mostCards ? mostCards - 1 : members.size();
    List<DiagramNode> cards = new ArrayList<>();
    members.subList(0, shown).forEach(service -> cards.add(card.apply(service)));
    if (shown < members.size()) {
      List<Service> rest = members.subList(shown, members.size());
      cards.add(
          Box.of(zoneId + "/more", Box.Style.FOLDED, "+" + rest.size() + " more", "", null, ""));
      withoutCard.addAll(rest);
    }
    return cards;
  }

  private void fold(Domain domain) {
    List<Service> members = membersOf(domain, graph, boxes);
    if (members.isEmpty()) {
      return;
    }
    long programs = members.stream().filter(ServiceNetwork::isProgram).count();
    long stores = members.size() - programs;
    String contents =
        FactPhrases.caption(
            English.count(programs, "service"), stores == 0 ? "" : English.count(stores, "store"));
    add(
        Box.of(
            "domain:" + domain.id(),
            Box.Style.FOLDED,
            domain.name(),
            contents,
            domain.accent(),
            OutputPaths.page(domain)),
        members);
  }

  /**
   * Returns an id that the services of one group share: they are of one kind, and the same services
   * use them in the same direction and with the same certainty.
   */
  private String groupId(Service service) {
    boolean isOutside = service.kind() == Service.Kind.EXTERNAL;
    List<ServiceLink> links = graph.linksOf(service);
    if (service.isOwn() || links.isEmpty() || !(isOutside || service.optional())) {
      return ServiceBoxes.nodeId(service);
    }
    Set<String> users = new TreeSet<>();
    for (ServiceLink link : links) {
      users.add(link.to().equals(service.id()) ? link.from() : "to " + link.to());
    }
    return (isOutside ? "outside:" : "one-of:" + English.word(service.kind()) + ":")
        + String.join("+", users)
        + (links.stream().allMatch(ServiceLink::likely) ? ":likely" : "");
  }

  private void addGroup(String id, List<Service> members) {
    Service.Kind kind = members.get(0).kind();
    boolean isOutside = kind == Service.Kind.EXTERNAL;
    if (members.size() < (isOutside ? FEWEST_GROUPED_OUTSIDE_SERVICES : 2)) {
      members.forEach(service -> add(boxes.box(service), List.of(service)));
      return;
    }
    String title = isOutside ? "Outside services" : "One of";
    List<DiagramNode> cards = cards(id, members, boxes::card);
    NodeStyle style = isOutside ? NodeStyle.withIcon(BuiltInIcons.CLOUD) : NodeStyle.NONE;
    String subtitle =
        isOutside ? optionalNote(members) : English.count(members.size(), kind.noun());
    add(new Zone(id, title, subtitle, cards, null, "", false, style, false), members);
  }

  private static String optionalNote(List<Service> members) {
    long optional = members.stream().filter(Service::optional).count();
    return optional == 0 ? "" : (optional == members.size() ? "all" : optional) + " optional";
  }

  private void add(DiagramNode node, List<Service> members) {
    nodes.add(node);
    members.forEach(service -> nodeByService.put(service.id(), node.id()));
  }
}
