package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the diagram of which entry points read and write which tables, topics and services. If one
 * diagram would be crowded, it builds one for each domain.
 */
final class DataFlowView {
  private static final int MOST_HANDLERS = 8;
  private static final int MOST_TARGETS = 12;
  private static final int MOST_PER_HANDLER = 4;
  private static final double WRITE_ARROW_STRENGTH = 0.3;

  /**
   * The limit on arrows between boxes that are already connected, since each such arrow tends to
   * cross others.
   */
  private static final int MOST_REDUNDANT_ARROWS = 2;

  private DataFlowView() {}

  static List<Diagram> of(CodebaseIndex index) {
    List<DataFlowEdge> all =
        DataFlowEdge.of(index).stream()
            .filter(edge -> index.domainOfId(edge.handler()).isPresent())
            .toList();
    if (count(all, DataFlowEdge::handler) <= MOST_HANDLERS + 2
        && count(all, edge -> edge.target().id()) <= MOST_TARGETS) {
      return draw(index, OutputPaths.DATA_FLOW, index.codebase().name(), all, MOST_HANDLERS + 2)
          .stream()
          .toList();
    }
    List<Diagram> diagrams = new ArrayList<>();
    for (Domain domain : index.codebase().domains()) {
      List<DataFlowEdge> own =
          all.stream()
              .filter(edge -> index.domainOfId(edge.handler()).equals(Optional.of(domain)))
              .toList();
      draw(index, OutputPaths.DATA_FLOW + "-" + domain.id(), domain.name(), own, MOST_HANDLERS)
          .ifPresent(diagrams::add);
    }
    return diagrams;
  }

  private static Optional<Diagram> draw(
      CodebaseIndex index, String name, String of, List<DataFlowEdge> all, int mostHandlers) {
    if (all.size() < 2) {
      return Optional.empty();
    }
    List<DataFlowEdge> shown = choose(all, mostHandlers);
    List<String> handlers = shown.stream().map(DataFlowEdge::handler).distinct().toList();
    List<DiagramNode> nodes = new ArrayList<>();
    handlers.forEach(handler -> nodes.add(handler(index, handler)));
    shown.stream()
        .map(DataFlowEdge::target)
        .distinct()
        .filter(target -> !handlers.contains(target.id()))
        .forEach(target -> nodes.add(target(index, target)));
    List<Arrow> arrows =
        shown.stream()
            .map(
                edge ->
                    new Arrow(
                        edge.handler(),
                        edge.target().id(),
                        edge.kind(),
                        "",
                        edge.kind() == Arrow.Kind.WRITES ? WRITE_ARROW_STRENGTH : 0))
            .toList();
    return Optional.of(
        new Diagram(
            name,
            Diagram.Kind.DATA_FLOW,
            "Data flow of " + of,
            "The tables, topics and services that each way in reaches, however indirectly",
            FactPhrases.caption(
                FactPhrases.shown(handlers.size(), count(all, DataFlowEdge::handler), "handler"),
                FactPhrases.shown(shown.size(), all.size(), "link")),
            nodes,
            arrows,
            Legend.of(
                arrows,
                index,
                nodes.stream().flatMap(node -> index.domainOfId(node.id()).stream()))));
  }

  /**
   * Chooses the edges to draw. The handler classes with the most edges take turns to add one. Each
   * adds its writes first, and prefers the targets that it is named after.
   */
  private static List<DataFlowEdge> choose(List<DataFlowEdge> all, int mostHandlers) {
    List<List<DataFlowEdge>> byHandler =
        all.stream()
            .sorted(
                Comparator.comparing((DataFlowEdge edge) -> edge.kind() != Arrow.Kind.WRITES)
                    .thenComparing(edge -> !isNamedAfterTarget(edge)))
            .collect(
                Collectors.groupingBy(DataFlowEdge::handler, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(own -> -own.size()))
            .limit(mostHandlers)
            .toList();
    List<DataFlowEdge> shown = new ArrayList<>();
    var components = new ConnectedComponents();
    Set<String> targets = new HashSet<>();
    int redundant = 0;
    for (int turn = 0;
        turn < Math.max(MOST_PER_HANDLER, MOST_TARGETS / byHandler.size() + 2);
        turn++) {
      for (List<DataFlowEdge> own : byHandler) {
        if (turn < own.size()
            && (targets.size() < MOST_TARGETS || targets.contains(own.get(turn).target().id()))) {
          DataFlowEdge edge = own.get(turn);
          if (components.join(edge.handler(), edge.target().id())
              || redundant++ < MOST_REDUNDANT_ARROWS) {
            targets.add(edge.target().id());
            shown.add(edge);
          }
        }
      }
    }
    return shown;
  }

  private static boolean isNamedAfterTarget(DataFlowEdge edge) {
    return Words.key(Ids.simpleOwner(edge.handler())).contains(Words.key(edge.target().name()));
  }

  /** Returns the box of a target, which has a colour and a link only if it is another handler. */
  private static Box target(CodebaseIndex index, DataFlowEdge.Target target) {
    Optional<CodeType> handler = index.topLevelOf(target.id());
    return Box.of(
        target.id(),
        target.style(),
        target.name(),
        target.where(),
        index.domainOfId(target.id()).map(Domain::accent).orElse(null),
        handler.map(index::linkTo).orElse(""));
  }

  private static Box handler(CodebaseIndex index, String id) {
    Domain domain = index.domainOfId(id).orElseThrow();
    CodeType type = index.topLevelOf(id).orElseThrow();
    long endpoints = index.endpoints(List.of(type));
    Stream<String> others =
        index.codebase().behaviour().entryPoints().stream()
            .filter(entry -> Ids.owner(entry.handler()).equals(id))
            .map(
                entry ->
                    entry.kind() == EntryPoint.Kind.MESSAGE || entry.kind() == EntryPoint.Kind.EVENT
                        ? "on " + entry.trigger()
                        : English.word(entry.kind()));
    String ways =
        English.list(
            Stream.concat(
                    endpoints == 0
                        ? Stream.empty()
                        : Stream.of(English.count(endpoints, "endpoint")),
                    others)
                .distinct()
                .toList(),
            2);
    return Box.of(
        id, Box.Style.TINTED, Ids.simpleOwner(id), ways, domain.accent(), index.linkTo(type));
  }

  private static long count(List<DataFlowEdge> all, Function<DataFlowEdge, String> key) {
    return all.stream().map(key).distinct().count();
  }
}
