package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Builds the diagram of what changed between two versions: the domains with the changes inside
 * each, and the changed dependencies between them.
 */
public final class ChangeView {
  public static final String NAME = "changes";
  private static final int MOST_BOXES = 24;
  private static final int MOST_BOXES_PER_DOMAIN = 6;
  private static final int MOST_ARROWS = 9;

  private ChangeView() {}

  public static Diagram of(Codebase codebase, CodebaseDiff difference) {
    Map<String, List<Change>> inside =
        difference.changes().stream()
            .filter(
                change ->
                    !change.domain().isEmpty()
                        && change.kind() != Change.Kind.DOMAIN
                        && change.kind() != Change.Kind.DEPENDENCY)
            .collect(Collectors.groupingBy(Change::domain));
    List<Change> ofDomains = difference.byKind().getOrDefault(Change.Kind.DOMAIN, List.of());
    int room =
        Math.min(
            MOST_BOXES_PER_DOMAIN,
            (MOST_BOXES + inside.size() - codebase.domains().size() - ofDomains.size())
                / Math.max(1, inside.size())
                / 2
                * 2);
    List<DiagramNode> nodes = new ArrayList<>();
    for (Domain domain : codebase.domains()) {
      String domainChange =
          ofDomains.stream()
              .filter(change -> change.domain().equals(domain.id()))
              .map(change -> change.detail().isEmpty() ? "new domain" : change.detail())
              .findFirst()
              .orElse("");
      nodes.add(node(domain, domainChange, inside.getOrDefault(domain.id(), List.of()), room));
    }
    ofDomains.stream()
        .filter(change -> change.verb() == Change.Verb.REMOVED)
        .limit(Domain.MAX_COUNT / 2)
        .forEach(
            change ->
                nodes.add(
                    Box.of(
                        change.domain(),
                        Box.Style.FOLDED,
                        change.name(),
                        "domain removed",
                        null,
                        "")));
    Set<String> ids = nodes.stream().map(DiagramNode::id).collect(Collectors.toSet());
    List<Change> dependencies = difference.byKind().getOrDefault(Change.Kind.DEPENDENCY, List.of());
    List<Arrow> arrows =
        dependencies.stream()
            .filter(change -> ids.contains(change.domain()) && ids.contains(change.target()))
            .sorted(
                Comparator.comparing(Change::verb)
                    .thenComparingInt(change -> -change.came() - change.went()))
            .limit(MOST_ARROWS)
            .map(ChangeView::arrow)
            .collect(Collectors.toCollection(ArrayList::new));
    String caption = FactPhrases.shown(arrows.size(), dependencies.size(), "changed dependency");
    if (!addContext(codebase, dependencies, arrows)) {
      caption =
          English.capitalized(
              FactPhrases.caption(caption, "only some of the unchanged dependencies are drawn"));
    }
    return new Diagram(
        NAME,
        Diagram.Kind.GRAPH,
        "What changed in " + codebase.name(),
        "From " + difference.from() + " to " + difference.to(),
        caption,
        nodes,
        arrows,
        Legend.of(arrows));
  }

  private static DiagramNode node(
      Domain domain, String domainChange, List<Change> changes, int room) {
    String counts =
        changes.stream()
            .collect(Collectors.groupingBy(Change::verb, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(verb -> English.number(verb.getValue()) + " " + English.word(verb.getKey()))
            .collect(Collectors.joining(", "));
    String subtitle = FactPhrases.caption(domainChange, counts);
    if (changes.isEmpty() || room <= 0) {
      return Box.of(
          domain.id(),
          subtitle.isEmpty() ? Box.Style.CARD : Box.Style.TINTED,
          domain.name(),
          subtitle,
          domain.accent(),
          OutputPaths.page(domain));
    }
    // Each combination of kind and verb, such as "type added", gets one box before any gets a
    // second.
    Map<List<?>, Integer> seen = new HashMap<>();
    List<Map.Entry<Integer, Change>> turns =
        changes.stream()
            .map(
                change ->
                    Map.entry(
                        seen.merge(List.of(change.kind(), change.verb()), 1, Integer::sum), change))
            .toList();
    List<Box> boxes = new ArrayList<>();
    turns.stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .limit(changes.size() > room ? room - 1 : room)
        .forEachOrdered(
            change ->
                boxes.add(
                    Box.of(
                        domain.id() + "/" + boxes.size(),
                        change.verb() == Change.Verb.REMOVED ? Box.Style.FOLDED : Box.Style.CARD,
                        change.verb().sign() + " " + change.shortName(),
                        change.kind().noun() + " " + English.word(change.verb()),
                        domain.accent(),
                        "")));
    if (changes.size() > room) {
      boxes.add(
          Box.of(
              domain.id() + "/more",
              Box.Style.TINTED,
              English.number((long) changes.size() - boxes.size()) + " more",
              "",
              domain.accent(),
              ""));
    }
    return new Zone(
        domain.id(),
        domain.name(),
        subtitle,
        boxes,
        domain.accent(),
        OutputPaths.page(domain),
        false);
  }

  private static Arrow arrow(Change change) {
    Arrow.Kind kind =
        switch (change.verb()) {
          case ADDED -> Arrow.Kind.CAME;
          case REMOVED -> Arrow.Kind.WENT;
          case MOVED, CHANGED -> Arrow.Kind.ALTERED;
        };
    return new Arrow(
        change.domain(),
        change.target(),
        kind,
        ((change.came() == 0 ? "" : "+" + change.came())
                + (change.went() == 0 ? "" : " −" + change.went()))
            .strip(),
        kind == Arrow.Kind.WENT ? 0 : 0.5);
  }

  /**
   * Adds the unchanged dependencies that complete a cycle with a new one, and then the heaviest of
   * those that are needed to make the diagram connected. Tells whether those were all.
   */
  private static boolean addContext(Codebase codebase, List<Change> changed, List<Arrow> arrows) {
    Map<List<String>, Long> weights = new LinkedHashMap<>();
    for (TypeUsage use : codebase.uses()) {
      List<String> ends =
          List.of(String.valueOf(use.from().domain()), String.valueOf(use.to().domain()));
      weights.merge(ends, 1L, Long::sum);
    }
    List<List<String>> heaviestFirst =
        weights.entrySet().stream()
            .sorted(Comparator.comparingLong(pair -> -pair.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    Set<List<String>> drawn = new HashSet<>();
    arrows.forEach(arrow -> drawn.add(List.of(arrow.from(), arrow.to())));
    for (Arrow arrow : List.copyOf(arrows)) {
      for (List<String> ends :
          arrow.kind() == Arrow.Kind.CAME
              ? shortestPath(arrow.to(), arrow.from(), heaviestFirst)
              : List.<List<String>>of()) {
        if (drawn.add(ends)) {
          arrows.add(new Arrow(ends.get(0), ends.get(1), Arrow.Kind.ALTERED, "cycle", 0));
        }
      }
    }
    var components = new ConnectedComponents();
    arrows.forEach(arrow -> components.join(arrow.from(), arrow.to()));
    changed.forEach(change -> drawn.add(List.of(change.domain(), change.target())));
    for (List<String> ends : heaviestFirst) {
      if (!drawn.contains(ends) && components.join(ends.get(0), ends.get(1))) {
        arrows.add(new Arrow(ends.get(0), ends.get(1), Arrow.Kind.ALTERED, "", 0));
        drawn.add(ends);
      }
    }
    return heaviestFirst.stream()
        .allMatch(ends -> drawn.contains(ends) || ends.get(0).equals(ends.get(1)));
  }

  /** Returns the fewest dependencies that lead from one domain to another, or none if none do. */
  private static List<List<String>> shortestPath(String from, String to, List<List<String>> edges) {
    Map<String, List<List<String>>> paths = new HashMap<>(Map.of(from, List.of()));
    Deque<String> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      String domain = pending.remove();
      for (List<String> edge : edges) {
        if (edge.get(0).equals(domain) && !paths.containsKey(edge.get(1))) {
          List<List<String>> path = new ArrayList<>(paths.getOrDefault(domain, List.of()));
          path.add(edge);
          paths.put(edge.get(1), path);
          pending.add(edge.get(1));
        }
      }
    }
    return paths.getOrDefault(to, List.of());
  }
}
