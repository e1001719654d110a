package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The top of an application's overview: its clients, with arrows to the domains that they reach
 * first.
 */
final class OverviewClients {
  private static final String ZONE = "callers:";
  private static final int MOST_DOORS = 4;
  private static final int MOST_ARROWS = 13;

  /** With fewer handlers than this among its types, it is a library that has an admin page. */
  private static final double APPLICATION = 0.02;

  private OverviewClients() {}

  static void addTo(CodebaseIndex atlas, List<DiagramNode> zones, List<Arrow> arrows) {
    Map<String, Long> endpoints = new LinkedHashMap<>();
    List<CodeType> all = new ArrayList<>();
    for (Domain domain : atlas.codebase().domains()) {
      all.addAll(atlas.typesOf(domain));
      endpoints.put(domain.id(), atlas.endpoints(atlas.typesOf(domain)));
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
    List<String> doors = serving.stream().filter(id -> !behindAnother.contains(id)).toList();
    long handlers = all.stream().filter(type -> atlas.endpoints(List.of(type)) > 0).count();
    if (doors.isEmpty() || handlers < APPLICATION * all.size()) {
      return;
    }
    boolean hasArrows = doors.size() <= MOST_DOORS && arrows.size() + doors.size() <= MOST_ARROWS;
    if (hasArrows) {
      zones.add(
          0,
          new Zone(
              ZONE,
              "Clients",
              "HTTP · " + English.count(atlas.endpoints(all), "endpoint"),
              List.of(),
              null,
              OutputPaths.ENDPOINTS,
              false));
      doors.forEach(door -> arrows.add(new Arrow(ZONE, door, Arrow.Kind.TALKS, "", 0)));
    }
  }
}
