package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the diagram of the inside of a domain or of one of its sections, with the neighbours that
 * it uses and that use it.
 */
final class DomainSectionView {
  private static final int INHERITANCE_WEIGHT = 3;
  private static final int FIELD_WEIGHT = 2;

  private DomainSectionView() {}

  static Diagram of(CodebaseIndex index, DomainSection section) {
    String noun = English.word(section.kind());
    EdgeReduction reduced =
        EdgeReduction.of(dependencies(index, section), section.kind() != DomainPart.Kind.TYPE);
    List<Box> boxes = new ArrayList<>();
    section.shown.forEach(
        part ->
            boxes.add(
                reduced.asBandIfNeeded(
                    part.box(index, section.domain)
                        .withDetail(detail(part))
                        .linkedTo(section.linkTo(index, part)))));
    if (!section.folded.isEmpty()) {
      boxes.add(
          Box.of(
                  "more:",
                  Box.Style.FOLDED,
                  "+" + English.count(section.folded.size(), "more " + noun),
                  "",
                  section.domain.accent(),
                  section.linkToFolded())
              .withDetail(
                  English.list(section.folded.stream().map(DomainPart::title).toList(), 2)));
    }
    var zone =
        new Zone(
            "domain:" + section.domain.id(),
            section.title,
            subtitle(section),
            boxes,
            section.domain.accent(),
            "",
            false);
    List<DiagramNode> nodes = new ArrayList<>(List.of(zone));
    List<Arrow> arrows = new ArrayList<>(reduced.arrows());
    int neighboursLeftOut = SectionNeighbours.add(index, section, zone.id(), nodes, arrows);
    return new Diagram(
        section.name,
        Diagram.Kind.GRAPH,
        section.continuesParent() ? section.title : "Inside " + section.title,
        (section.folded.isEmpty() ? "Its " : "Its main ")
            + noun
            + "s"
            + (section.parent == null ? "" : ", in " + section.domain.name())
            + (nodes.size() > 1 ? ", with what uses it above and what it uses below" : ""),
        FactPhrases.caption(
            FactPhrases.shown(reduced.shown(), reduced.all(), "dependency")
                .replace(" shown", " between these " + noun + "s shown"),
            neighboursLeftOut == 0
                ? ""
                : English.count(neighboursLeftOut, "lesser neighbour") + " left out"),
        nodes,
        arrows,
        Legend.of(arrows));
  }

  /** Returns the section's size, and the package that the names in its boxes are relative to. */
  private static String subtitle(DomainSection section) {
    String root =
        String.join(
            ".",
            Words.sharedPrefix(
                section.types.stream().map(type -> Words.segments(type.packageName())).toList(),
                1));
    return FactPhrases.caption(
        FactPhrases.size(section.types),
        section.kind() == DomainPart.Kind.MODULE || !root.contains(".") ? "" : root);
  }

  private static DependencyMatrix dependencies(CodebaseIndex index, DomainSection section) {
    Map<String, String> partByType = new HashMap<>();
    section.shown.forEach(
        part -> part.types().forEach(type -> partByType.put(type.id(), part.id())));
    var matrix = new DependencyMatrix(section.shown.stream().map(DomainPart::id).toList());
    for (DomainPart part : section.shown) {
      for (CodeType type : part.types()) {
        for (TypeUsage use : index.usesBy(type)) {
          int weight = part.kind() == DomainPart.Kind.TYPE ? weight(use) : 1;
          matrix.add(part.id(), partByType.get(use.to().id()), weight);
        }
      }
    }
    return matrix;
  }

  /**
   * Weighs a use by its kind. Between single types every count is 1, so the stronger kind of use
   * decides which type is drawn above the other.
   */
  private static int weight(TypeUsage use) {
    List<Dependency.Kind> kinds = use.evidence().kinds();
    if (kinds.contains(Dependency.Kind.EXTENDS) || kinds.contains(Dependency.Kind.IMPLEMENTS)) {
      return INHERITANCE_WEIGHT;
    }
    return kinds.contains(Dependency.Kind.FIELD) ? FIELD_WEIGHT : 1;
  }

  private static String detail(DomainPart part) {
    return part.kind() == DomainPart.Kind.TYPE
        ? part.keyType().summary()
        : String.join(", ", FactPhrases.names(part.types(), 2));
  }
}
