package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is inside one domain or one piece of it, and what it touches. */
final class DomainSectionView {
  private DomainSectionView() {}

  static Diagram of(CodebaseIndex atlas, DomainSection area) {
    String noun = English.word(area.kind());
    EdgeReduction backbone =
        EdgeReduction.of(traffic(atlas, area), area.kind() != DomainPart.Kind.TYPE);
    List<Box> boxes = new ArrayList<>();
    area.shown.forEach(
        part ->
            boxes.add(
                backbone.place(
                    part.box(atlas, area.domain)
                        .withDetail(detail(part))
                        .linkedTo(area.linkTo(atlas, part)))));
    if (!area.folded.isEmpty()) {
      boxes.add(
          Box.of(
                  "more:",
                  Box.Style.FOLDED,
                  "+" + English.count(area.folded.size(), "more " + noun),
                  "",
                  area.domain.accent(),
                  area.linkToFolded())
              .withDetail(English.list(area.folded.stream().map(DomainPart::title).toList(), 2)));
    }
    var zone =
        new Zone(
            "domain:" + area.domain.id(),
            area.title,
            whereabouts(area),
            boxes,
            area.domain.accent(),
            "",
            false);
    List<DiagramNode> nodes = new ArrayList<>(List.of(zone));
    List<Arrow> arrows = new ArrayList<>(backbone.arrows());
    int unseen = SectionNeighbours.add(atlas, area, zone.id(), nodes, arrows);
    return new Diagram(
        area.name,
        Diagram.Kind.GRAPH,
        area.isSequel() ? area.title : "Inside " + area.title,
        (area.folded.isEmpty() ? "Its " : "Its main ")
            + noun
            + "s"
            + (area.parent == null ? "" : ", in " + area.domain.name())
            + (nodes.size() > 1 ? ", with what uses it above and what it uses below" : ""),
        FactPhrases.caption(
            FactPhrases.shown(backbone.shown(), backbone.all(), "dependency")
                .replace(" shown", " between these " + noun + "s shown"),
            unseen == 0 ? "" : English.count(unseen, "lesser neighbour") + " left out"),
        nodes,
        arrows,
        Legend.of(arrows));
  }

  /** Its size, and the package that the names in its boxes are relative to. */
  private static String whereabouts(DomainSection area) {
    String root =
        String.join(
            ".",
            Words.sharedPrefix(
                area.types.stream().map(type -> Words.segments(type.packageName())).toList(), 1));
    return FactPhrases.caption(
        FactPhrases.size(area.types),
        area.kind() == DomainPart.Kind.MODULE || !root.contains(".") ? "" : root);
  }

  private static DependencyMatrix traffic(CodebaseIndex atlas, DomainSection area) {
    Map<String, String> partByType = new HashMap<>();
    area.shown.forEach(part -> part.types().forEach(type -> partByType.put(type.id(), part.id())));
    var traffic = new DependencyMatrix(area.shown.stream().map(DomainPart::id).toList());
    for (DomainPart part : area.shown) {
      part.types()
          .forEach(
              type ->
                  atlas
                      .usesBy(type)
                      .forEach(
                          use ->
                              traffic.add(
                                  part.id(),
                                  partByType.get(use.to().id()),
                                  part.kind() == DomainPart.Kind.TYPE ? firmness(use) : 1)));
    }
    return traffic;
  }

  /**
   * Between single types every count is 1, so the firmer kind of use sets the direction of flow.
   */
  private static int firmness(TypeUsage use) {
    List<Dependency.Kind> kinds = use.evidence().kinds();
    return kinds.contains(Dependency.Kind.EXTENDS) || kinds.contains(Dependency.Kind.IMPLEMENTS)
        ? 3
        : kinds.contains(Dependency.Kind.FIELD) ? 2 : 1;
  }

  private static String detail(DomainPart part) {
    return part.kind() == DomainPart.Kind.TYPE
        ? part.keyType().summary()
        : String.join(", ", FactPhrases.names(part.types(), 2));
  }
}
