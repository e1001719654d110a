package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeUsage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Gives a guest in which one of the first main flows starts a box of its own in the overview, with
 * arrows to the domains that it uses most. Such a part is what the program does, however small.
 */
final class OverviewLeadingGuests {
  private static final int FIRST_FLOWS = 3;
  private static final int MOST_ARROWS = 3;
  private static final int LONGEST_SUBTITLE = 32;

  private final CodebaseIndex index;
  private final Map<Guests.Guest, Flow> flowsByGuest = new LinkedHashMap<>();

  OverviewLeadingGuests(CodebaseIndex index) {
    this.index = index;
    for (Flow flow : index.mainFlows().stream().limit(FIRST_FLOWS).toList()) {
      Optional<CodeType> start = index.topLevelOf(Ids.owner(flow.entry()));
      index.guests().all().stream()
          .filter(guest -> start.filter(guest.types()::contains).isPresent())
          .forEach(guest -> flowsByGuest.putIfAbsent(guest, flow));
    }
  }

  Set<Guests.Guest> all() {
    return flowsByGuest.keySet();
  }

  void addTo(List<DiagramNode> nodes, List<Arrow> arrows) {
    Set<String> bands =
        nodes.stream().filter(DiagramNode::band).map(DiagramNode::id).collect(Collectors.toSet());
    flowsByGuest.forEach(
        (guest, flow) -> {
          String id = "guest:" + guest.types().get(0).id();
          String subtitle =
              FactPhrases.shortened(FlowTitle.of(index, flow).words(), LONGEST_SUBTITLE);
          nodes.add(
              Box.of(
                  id,
                  Box.Style.CARD,
                  guest.name(),
                  subtitle,
                  guest.domain().accent(),
                  OutputPaths.walkthrough(flow)));
          usesByDomain(guest).entrySet().stream()
              .filter(used -> !bands.contains(used.getKey()))
              .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
              .limit(MOST_ARROWS)
              .forEach(used -> arrows.add(new Arrow(id, used.getKey(), Arrow.Kind.DEPENDS, "", 0)));
        });
  }

  private Map<String, Long> usesByDomain(Guests.Guest guest) {
    return guest.types().stream()
        .flatMap(type -> index.usesBy(type).stream())
        .map(TypeUsage::to)
        .filter(index.guests()::isAtHome)
        .collect(
            Collectors.groupingBy(
                used -> index.domainOf(used).id(), TreeMap::new, Collectors.counting()));
  }
}
