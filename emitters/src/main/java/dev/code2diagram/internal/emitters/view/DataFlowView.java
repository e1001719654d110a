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
 * Which entry points read and write which stores and topics: one diagram, or one for each domain
 * when it is crowded.
 */
final class DataFlowView {
  private static final int MOST_HANDLERS = 8;
  private static final int MOST_TARGETS = 12;
  private static final int MOST_PER_HANDLER = 4;

  /** Beyond those that a tree of the boxes has, each arrow tends to cross others. */
  private static final int MOST_RINGS = 2;

  private DataFlowView() {}

  static List<Diagram> of(CodebaseIndex atlas) {
    List<DataFlowEdge> all =
        DataFlowEdge.of(atlas).stream()
            .filter(access -> atlas.domainOfId(access.handler()).isPresent())
            .toList();
    if (count(all, DataFlowEdge::handler) <= MOST_HANDLERS + 2
        && count(all, access -> access.target().id()) <= MOST_TARGETS) {
      return draw(atlas, OutputPaths.DATA_FLOW, atlas.codebase().name(), all, MOST_HANDLERS + 2)
          .stream()
          .toList();
    }
    return atlas.codebase().domains().stream()
        .flatMap(
            domain ->
                draw(
                    atlas,
                    OutputPaths.DATA_FLOW + "-" + domain.id(),
                    domain.name(),
                    all.stream()
                        .filter(
                            access ->
                                atlas.domainOfId(access.handler()).equals(Optional.of(domain)))
                        .toList(),
                    MOST_HANDLERS)
                    .stream())
        .toList();
  }

  private static Optional<Diagram> draw(
      CodebaseIndex atlas, String name, String of, List<DataFlowEdge> all, int mostHandlers) {
    if (all.size() < 2) {
      return Optional.empty();
    }
    List<DataFlowEdge> shown = choose(all, mostHandlers);
    List<String> handlers = shown.stream().map(DataFlowEdge::handler).distinct().toList();
    List<DiagramNode> nodes = new ArrayList<>();
    handlers.forEach(handler -> nodes.add(handler(atlas, handler)));
    shown.stream()
        .map(DataFlowEdge::target)
        .distinct()
        .forEach(
            target ->
                nodes.add(
                    Box.of(target.id(), target.style(), target.name(), target.where(), null, "")));
    List<Arrow> arrows =
        shown.stream()
            .map(
                access ->
                    new Arrow(
                        access.handler(),
                        access.target().id(),
                        access.kind(),
                        "",
                        access.kind() == Arrow.Kind.WRITES ? 0.3 : 0))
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
                atlas,
                handlers.stream().flatMap(handler -> atlas.domainOfId(handler).stream()))));
  }

  /**
   * The busiest classes, and of each in turn its next link: writes first, and what it is named
   * after before the rest.
   */
  private static List<DataFlowEdge> choose(List<DataFlowEdge> all, int mostHandlers) {
    List<List<DataFlowEdge>> byHandler =
        all.stream()
            .sorted(
                Comparator.comparing((DataFlowEdge access) -> access.kind() != Arrow.Kind.WRITES)
                    .thenComparing(
                        access ->
                            !Words.key(Ids.simpleOwner(access.handler()))
                                .contains(Words.key(access.target().name()))))
            .collect(
                Collectors.groupingBy(DataFlowEdge::handler, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(own -> -own.size()))
            .limit(mostHandlers)
            .toList();
    List<DataFlowEdge> shown = new ArrayList<>();
    var islands = new ConnectedComponents();
    Set<String> targets = new HashSet<>();
    int rings = 0;
    for (int turn = 0;
        turn < Math.max(MOST_PER_HANDLER, MOST_TARGETS / byHandler.size() + 2);
        turn++) {
      for (List<DataFlowEdge> own : byHandler) {
        if (turn < own.size()
            && (targets.size() < MOST_TARGETS || targets.contains(own.get(turn).target().id()))) {
          DataFlowEdge access = own.get(turn);
          if (islands.join(access.handler(), access.target().id()) || rings++ < MOST_RINGS) {
            targets.add(access.target().id());
            shown.add(access);
          }
        }
      }
    }
    return shown;
  }

  private static Box handler(CodebaseIndex atlas, String id) {
    Domain domain = atlas.domainOfId(id).orElseThrow();
    CodeType type = atlas.topLevelOf(id).orElseThrow();
    long endpoints = atlas.endpoints(List.of(type));
    Stream<String> others =
        atlas.codebase().behaviour().entryPoints().stream()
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
        id, Box.Style.TINTED, Ids.simpleOwner(id), ways, domain.accent(), atlas.linkTo(type));
  }

  private static long count(List<DataFlowEdge> all, Function<DataFlowEdge, String> key) {
    return all.stream().map(key).distinct().count();
  }
}
