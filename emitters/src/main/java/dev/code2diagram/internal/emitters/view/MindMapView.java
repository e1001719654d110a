package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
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

  static Optional<Diagram> of(Atlas atlas) {
    List<Domain> domains = atlas.codebase().domains();
    if (domains.size() < 2) {
      return Optional.empty();
    }
    List<CodeType> all =
        domains.stream().flatMap(domain -> atlas.typesOf(domain).stream()).toList();
    List<Node> nodes =
        new ArrayList<>(
            List.of(
                Box.of(
                    ROOT,
                    Box.Style.TERMINAL,
                    atlas.codebase().name(),
                    Phrases.size(all),
                    null,
                    "")));
    List<Arrow> arrows = new ArrayList<>();
    List<Area> areas = domains.stream().map(domain -> coarsest(atlas, domain)).toList();
    int[] leaves = share(areas, MOST_BOXES - 1 - domains.size());
    for (int at = 0; at < areas.size(); at++) {
      Area area = areas.get(at);
      Domain domain = area.domain;
      int others = area.shown.size() + area.folded.size() - leaves[at];
      nodes.add(
          Box.of(
                  domain.id(),
                  Box.Style.TINTED,
                  domain.name(),
                  Amount.of(area.types),
                  domain.accent(),
                  Links.page(domain))
              .withDetail(
                  others == 0 ? "" : "+" + Prose.count(others, "more " + Prose.word(area.kind()))));
      arrows.add(new Arrow(ROOT, domain.id(), Arrow.Kind.CONTAINS, "", 0.3));
      for (Part part : area.shown.subList(0, leaves[at])) {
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
            Links.MIND_MAP,
            Diagram.Kind.MIND_MAP,
            "Map of " + atlas.codebase().name(),
            "Each domain with its largest modules or packages, or with its key types",
            "",
            nodes,
            arrows,
            List.of()));
  }

  /** A domain's packages when it has a few, although its own diagram shows types. */
  private static Area coarsest(Atlas atlas, Domain domain) {
    Area own = atlas.areasOf(domain).get(0);
    return own.inner().stream()
        .filter(inner -> own.kind() == Part.Kind.TYPE && inner.shown.size() > 2)
        .findFirst()
        .orElse(own);
  }

  /** One leaf each in turn, while there is room. */
  private static int[] share(List<Area> areas, int room) {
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
