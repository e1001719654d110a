package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The repository as its domains, and each domain as its largest modules or packages. */
final class MindMapView {
  private static final int MOST_BOXES = 25;
  private static final int MOST_LEAVES = 5;
  private static final String ROOT = "root:";

  private MindMapView() {}

  static Optional<Diagram> of(CodebaseIndex atlas) {
    List<Domain> domains = atlas.codebase().domains();
    if (domains.size() < 2) {
      return Optional.empty();
    }
    List<CodeType> all =
        domains.stream().flatMap(domain -> atlas.typesOf(domain).stream()).toList();
    List<DiagramNode> nodes =
        new ArrayList<>(
            List.of(
                Box.of(
                    ROOT,
                    Box.Style.TERMINAL,
                    atlas.codebase().name(),
                    FactPhrases.size(all),
                    null,
                    "")));
    List<Arrow> arrows = new ArrayList<>();
    List<DomainSection> areas = domains.stream().map(domain -> coarsest(atlas, domain)).toList();
    int[] leaves = share(areas, MOST_BOXES - 1 - domains.size());
    for (int at = 0; at < areas.size(); at++) {
      DomainSection area = areas.get(at);
      Domain domain = area.domain;
      int others = area.shown.size() + area.folded.size() - leaves[at];
      nodes.add(
          Box.of(
                  domain.id(),
                  Box.Style.TINTED,
                  domain.name(),
                  CodeSize.of(area.types),
                  domain.accent(),
                  OutputPaths.page(domain))
              .withDetail(
                  others == 0
                      ? ""
                      : "+" + English.count(others, "more " + English.word(area.kind()))));
      arrows.add(new Arrow(ROOT, domain.id(), Arrow.Kind.CONTAINS, "", 0.3));
      for (DomainPart part : area.shown.subList(0, leaves[at])) {
        Box leaf =
            part.box(atlas, domain)
                .withId(domain.id() + "/" + part.id())
                .linkedTo(area.linkTo(atlas, part));
        nodes.add(leaf);
        arrows.add(new Arrow(domain.id(), leaf.id(), Arrow.Kind.CONTAINS, "", 0));
      }
    }
    return Optional.of(
        new Diagram(
            OutputPaths.MIND_MAP,
            Diagram.Kind.MIND_MAP,
            "Map of " + atlas.codebase().name(),
            "Each domain with its largest modules or packages, or with its key types",
            "",
            nodes,
            arrows,
            List.of()));
  }

  /** A domain's packages when it has a few, although its own diagram shows types. */
  private static DomainSection coarsest(CodebaseIndex atlas, Domain domain) {
    DomainSection own = atlas.areasOf(domain).get(0);
    return own.inner().stream()
        .filter(inner -> own.kind() == DomainPart.Kind.TYPE && inner.shown.size() > 2)
        .findFirst()
        .orElse(own);
  }

  /** One leaf each in turn, while there is room. */
  private static int[] share(List<DomainSection> areas, int room) {
    int[] leaves = new int[areas.size()];
    for (int turn = 0;
        turn < MOST_LEAVES * areas.size() && IntStream.of(leaves).sum() < room;
        turn++) {
      int at = turn % areas.size();
      leaves[at] = Math.min(leaves[at] + 1, areas.get(at).shown.size());
    }
    return leaves;
  }
}
