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

/**
 * Builds a mind map with the repository at its root, the domains as branches, and their largest
 * parts as leaves.
 */
final class MindMapView {
  private static final int MOST_BOXES = 25;
  private static final int MOST_LEAVES = 5;
  private static final double BRANCH_STRENGTH = 0.3;
  private static final String ROOT = "root:";

  private MindMapView() {}

  static Optional<Diagram> of(CodebaseIndex index) {
    List<Domain> domains = index.codebase().domains();
    if (domains.size() < 2) {
      return Optional.empty();
    }
    List<CodeType> all =
        domains.stream().flatMap(domain -> index.typesOf(domain).stream()).toList();
    List<DiagramNode> nodes =
        new ArrayList<>(
            List.of(
                Box.of(
                    ROOT,
                    Box.Style.TERMINAL,
                    index.codebase().name(),
                    FactPhrases.size(all),
                    null,
                    "")));
    List<Arrow> arrows = new ArrayList<>();
    List<DomainSection> sections = domains.stream().map(domain -> coarsest(index, domain)).toList();
    int[] leaves = leafCounts(sections, MOST_BOXES - 1 - domains.size());
    for (int at = 0; at < sections.size(); at++) {
      DomainSection section = sections.get(at);
      Domain domain = section.domain;
      int others = section.shown.size() + section.folded.size() - leaves[at];
      nodes.add(
          Box.of(
                  domain.id(),
                  Box.Style.TINTED,
                  domain.name(),
                  CodeSize.of(section.types),
                  domain.accent(),
                  OutputPaths.page(domain))
              .withDetail(
                  others == 0
                      ? ""
                      : "+" + English.count(others, "more " + English.word(section.kind()))));
      arrows.add(new Arrow(ROOT, domain.id(), Arrow.Kind.CONTAINS, "", BRANCH_STRENGTH));
      for (DomainPart part : section.shown.subList(0, leaves[at])) {
        Box leaf =
            part.box(index, domain)
                .withId(domain.id() + "/" + part.id())
                .linkedTo(section.linkTo(index, part));
        nodes.add(leaf);
        arrows.add(new Arrow(domain.id(), leaf.id(), Arrow.Kind.CONTAINS, "", 0));
      }
    }
    return Optional.of(
        new Diagram(
            OutputPaths.MIND_MAP,
            Diagram.Kind.MIND_MAP,
            "Map of " + index.codebase().name(),
            "Each domain with its largest modules or packages, or with its key types",
            "",
            nodes,
            arrows,
            List.of()));
  }

  /**
   * Returns the section that supplies a domain's leaves. A domain with several packages shows
   * those, even if its own diagram shows single types.
   */
  private static DomainSection coarsest(CodebaseIndex index, Domain domain) {
    DomainSection own = index.sectionsOf(domain).get(0);
    return own.inner().stream()
        .filter(inner -> own.kind() == DomainPart.Kind.TYPE && inner.shown.size() > 2)
        .findFirst()
        .orElse(own);
  }

  /**
   * Returns the number of leaves for each section, handing them out one by one in turn while there
   * is room.
   */
  private static int[] leafCounts(List<DomainSection> sections, int room) {
    int[] leaves = new int[sections.size()];
    for (int turn = 0;
        turn < MOST_LEAVES * sections.size() && IntStream.of(leaves).sum() < room;
        turn++) {
      int at = turn % sections.size();
      leaves[at] = Math.min(leaves[at] + 1, sections.get(at).shown.size());
    }
    return leaves;
  }
}
