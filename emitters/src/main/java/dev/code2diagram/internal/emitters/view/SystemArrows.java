package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the links between services into arrows, one for each pair of nodes. */
final class SystemArrows {
  private SystemArrows() {}

  /**
   * Returns the arrows, the most telling first.
   *
   * @param nodeByService the id of the node that stands for each service
   */
  static List<Arrow> of(List<ServiceLink> links, Map<String, String> nodeByService) {
    Map<List<String>, List<ServiceLink>> byEnds = new LinkedHashMap<>();
    for (ServiceLink link : links) {
      String from = nodeByService.get(link.from());
      String to = nodeByService.get(link.to());
      if (from != null && to != null && !from.equals(to)) {
        byEnds.computeIfAbsent(List.of(from, to), key -> new ArrayList<>()).add(link);
      }
    }
    return byEnds.entrySet().stream()
        .sorted(Comparator.comparingInt(pair -> rank(pair.getValue())))
        .map(pair -> arrow(pair.getKey().get(0), pair.getKey().get(1), pair.getValue()))
        .toList();
  }

  /**
   * Returns at most the given number of arrows. It keeps those that hold the picture together, so
   * that no node loses its last arrow, and then the earliest of the others.
   */
  static List<Arrow> limited(List<Arrow> arrows, int most) {
    var components = new ConnectedComponents();
    Set<Arrow> kept = new HashSet<>();
    for (Arrow arrow : arrows) {
      if (components.join(arrow.from(), arrow.to())) {
        kept.add(arrow);
      }
    }
    for (Arrow arrow : arrows) {
      if (kept.size() < most) {
        kept.add(arrow);
      }
    }
    return arrows.stream().filter(kept::contains).toList();
  }

  static List<Diagram.LegendEntry> legend(List<Arrow> arrows) {
    List<Diagram.LegendEntry> legend =
        new ArrayList<>(
            List.of(
                new Diagram.LegendEntry.Line(Arrow.Kind.CALL, "calls or uses"),
                new Diagram.LegendEntry.Line(Arrow.Kind.SIGNAL, "messages"),
                new Diagram.LegendEntry.Line(Arrow.Kind.TALKS, "likely, but not proven")));
    Set<Arrow.Kind> drawn = arrows.stream().map(Arrow::kind).collect(Collectors.toSet());
    legend.removeIf(entry -> !drawn.contains(((Diagram.LegendEntry.Line) entry).kind()));
    return legend;
  }

  /** Tells whether a link carries requests, data or messages, as opposed to settings or metrics. */
  static boolean carriesTheWork(ServiceLink link) {
    return rank(link) <= 1;
  }

  private static int rank(List<ServiceLink> links) {
    return links.stream().mapToInt(SystemArrows::rank).min().orElseThrow();
  }

  private static int rank(ServiceLink link) {
    return switch (link.kind()) {
      case CALL, ROUTE, STORE, PUBLISH, CONSUME -> link.likely() ? 1 : 0;
      case AUTH -> 2;
      case CONFIG, REGISTER, TELEMETRY -> 3;
    };
  }

  private static Arrow arrow(String from, String to, List<ServiceLink> all) {
    // A solid arrow must not be labelled with what is only likely.
    boolean isLikely = all.stream().allMatch(ServiceLink::likely);
    List<ServiceLink> proven = all.stream().filter(link -> link.likely() == isLikely).toList();
    List<ServiceLink> links = proven.stream().filter(link -> rank(link) == rank(proven)).toList();
    long consumed = links.stream().filter(link -> link.kind() == ServiceLink.Kind.CONSUME).count();
    long published = links.stream().filter(link -> link.kind() == ServiceLink.Kind.PUBLISH).count();
    Arrow.Kind proof = consumed + published == links.size() ? Arrow.Kind.SIGNAL : Arrow.Kind.CALL;
    Arrow.Kind kind = isLikely ? Arrow.Kind.TALKS : proof;
    String label = LinkLabels.of(links);
    if (consumed == links.size()) {
      // The consumer opens the connection, but a reader follows the message from the broker.
      return new Arrow(
          to, from, kind, label.replaceFirst("^" + LinkLabels.CONSUMES, "delivers"), 0);
    }
    Arrow.Head tail = consumed > 0 ? kind.head : Arrow.Head.NONE;
    Arrow.Line line = kind.dashed ? Arrow.Line.DASHED : Arrow.Line.SOLID;
    return new Arrow(from, to, kind, label, 0, line, tail, kind.head, "");
  }
}
