package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The core types of a domain, with what they extend and hold. */
final class ClassView {
  private static final int MOST_TYPES = 9;
  private static final int CANDIDATES = 40;
  private static final int MOST_FOREIGN = 2;

  /** A file has no supertypes and holds nothing, so it gives way to real types. */
  private static final double FILE = 0.35;

  private ClassView() {}

  static Diagram of(CodebaseIndex atlas, Domain domain) {
    List<CodeType> all = atlas.typesOf(domain);
    List<CodeType> candidates = candidates(all);
    List<Arrow> relations =
        ClassRelations.firmestFirst(
            atlas, candidates.stream().flatMap(type -> atlas.usesBy(type).stream()));
    List<CodeType> chosen = choose(atlas, candidates, relations);
    Set<String> ids = ids(chosen);
    List<CodeType> foreign =
        relations.stream()
            .filter(arrow -> arrow.kind().head == Arrow.Head.HOLLOW && ids.contains(arrow.from()))
            .map(Arrow::to)
            .distinct()
            .flatMap(id -> atlas.type(id).stream())
            .filter(type -> !atlas.domainOf(type).equals(domain))
            .limit(MOST_FOREIGN)
            .toList();
    List<Arrow> among =
        ClassRelations.among(
            atlas, Stream.concat(chosen.stream(), foreign.stream()).toList(), relations);
    List<Arrow> arrows = ClassRelations.thin(among, chosen.size() + foreign.size());
    return new Diagram(
        OutputPaths.classDiagram(domain),
        Diagram.Kind.CLASSES,
        "Core types of " + domain.name(),
        "What they extend, hold and offer",
        English.capitalized(
            FactPhrases.caption(
                FactPhrases.shown(chosen.size(), all.size(), "type"),
                FactPhrases.shown(arrows.size(), among.size(), "relation"),
                "key members only")),
        Stream.<DiagramNode>concat(
                chosen.stream().map(type -> ClassBoxes.full(atlas, type)),
                foreign.stream()
                    .map(
                        type ->
                            ClassBoxes.reference(atlas, type, "in " + atlas.domainOf(type).name())))
            .toList(),
        arrows,
        Legend.of(arrows, atlas, foreign.stream().map(atlas::domainOf)));
  }

  static List<CodeType> candidates(List<CodeType> ranked) {
    return ranked.subList(0, Math.min(ranked.size(), CANDIDATES));
  }

  /**
   * By rank, but a type tied to those already chosen goes ahead, so that the picture hangs
   * together.
   */
  static List<CodeType> choose(
      CodebaseIndex atlas, List<CodeType> candidates, List<Arrow> relations) {
    List<CodeType> chosen = new ArrayList<>();
    List<CodeType> rest = new ArrayList<>(candidates);
    Map<String, Double> pull = new HashMap<>();
    while (!rest.isEmpty() && chosen.size() < MOST_TYPES) {
      CodeType next =
          Collections.max(
              rest,
              Comparator.comparingDouble(
                  type ->
                      (type.kind() == TypeKind.FILE ? FILE : 1)
                          * atlas.rank(type)
                          * pull.getOrDefault(type.id(), 1.0)));
      rest.remove(next);
      chosen.add(next);
      for (Arrow arrow : relations) {
        if (arrow.from().equals(next.id()) || arrow.to().equals(next.id())) {
          pull.merge(
              arrow.from().equals(next.id()) ? arrow.to() : arrow.from(),
              arrow.kind() == Arrow.Kind.USES ? 1.2 : 1.7,
              Math::max);
        }
      }
    }
    return chosen;
  }

  static Set<String> ids(List<CodeType> types) {
    return types.stream().map(CodeType::id).collect(Collectors.toSet());
  }
}
