package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type or a package with the types nearest to it, as a class diagram. */
public final class NeighbourhoodView {
  private static final int AROUND_A_TYPE = 10;
  private static final int AROUND_A_PACKAGE = 3;

  /** So many neighbours get their members too. */
  private static final int IN_FULL = 6;

  private NeighbourhoodView() {}

  /** Draws what the name stands for, or throws an {@link InputException} that lists candidates. */
  public static Diagram of(CodebaseIndex atlas, String written) {
    RequestedTypes subject = RequestedTypes.find(atlas.codebase(), written);
    Map<String, CodeType> byId =
        atlas.codebase().types().stream().collect(Collectors.toMap(CodeType::id, type -> type));
    List<CodeType> candidates =
        ClassView.candidates(
            subject.types().stream()
                .sorted(Comparator.comparingDouble(type -> -atlas.rank(type)))
                .toList());
    List<CodeType> focus =
        ClassView.choose(atlas, candidates, relations(atlas, byId, ClassView.ids(candidates)));
    Set<String> own = ClassView.ids(subject.types());
    Set<String> focused = ClassView.ids(focus);
    List<Arrow> touching = relations(atlas, byId, focused);
    List<String> around =
        nearestFirst(
            touching.stream()
                .filter(arrow -> !own.contains(arrow.from()) || !own.contains(arrow.to()))
                .toList(),
            focused);
    List<CodeType> near =
        around.stream()
            .limit(subject.isPackage() ? AROUND_A_PACKAGE : AROUND_A_TYPE)
            .map(id -> Objects.requireNonNull(byId.get(id)))
            .toList();
    List<CodeType> types = Stream.concat(focus.stream(), near.stream()).toList();
    // Between the neighbours, only inheritance is drawn.
    List<Arrow> among =
        ClassRelations.among(
            atlas,
            types,
            Stream.concat(
                    touching.stream(),
                    relations(atlas, byId, ClassView.ids(near)).stream()
                        .filter(arrow -> arrow.kind().head == Arrow.Head.HOLLOW))
                .toList());
    List<Arrow> arrows =
        ClassRelations.thin(
            among.stream()
                .sorted(
                    Comparator.comparing(
                        arrow -> !focused.contains(arrow.from()) && !focused.contains(arrow.to())))
                .toList(),
            types.size());
    List<DiagramNode> nodes = new ArrayList<>();
    focus.forEach(type -> nodes.add(ClassBoxes.full(atlas, type)));
    near.forEach(
        type ->
            nodes.add(
                !subject.isPackage() && nodes.size() <= IN_FULL
                    ? ClassBoxes.full(atlas, type)
                    : ClassBoxes.reference(
                        atlas,
                        type,
                        type.packageName().isEmpty()
                            ? ""
                            : "in " + Ids.simpleOwner(type.packageName()))));
    return new Diagram(
        "classes",
        Diagram.Kind.CLASSES,
        subject.isPackage() ? "Package " + subject.name() : "Around " + focus.get(0).name(),
        subject.isPackage()
            ? "Its core types, and the nearest outside it"
            : subject.name() + ", with its nearest supertypes, subtypes, fields and users",
        English.capitalized(
            FactPhrases.caption(
                FactPhrases.shown(focus.size(), subject.types().size(), "type"),
                FactPhrases.shown(near.size(), around.size(), "neighbour"),
                FactPhrases.shown(arrows.size(), among.size(), "relation"),
                "key members only")),
        nodes,
        arrows,
        Legend.of(
            arrows, atlas, types.stream().flatMap(type -> atlas.domainOfId(type.id()).stream())));
  }

  /** Of any types, nested ones and those outside the domains too. */
  private static List<Arrow> relations(
      CodebaseIndex atlas, Map<String, CodeType> byId, Set<String> touching) {
    return ClassRelations.firmestFirst(
        atlas,
        atlas.codebase().dependencies().stream()
            .filter(
                dependency ->
                    !dependency.from().equals(dependency.to())
                        && (touching.contains(dependency.from())
                            || touching.contains(dependency.to())))
            .map(
                dependency ->
                    new TypeUsage(
                        Objects.requireNonNull(byId.get(dependency.from())),
                        Objects.requireNonNull(byId.get(dependency.to())),
                        dependency)));
  }

  /**
   * Supertypes, subtypes, fields, holders, used and users take turns, and the firmer kinds more
   * often.
   */
  private static List<String> nearestFirst(List<Arrow> relations, Set<String> focus) {
    Map<List<Object>, Integer> taken = new HashMap<>();
    Map<String, Double> distances = new LinkedHashMap<>();
    for (Arrow arrow : relations) {
      boolean outward = focus.contains(arrow.from());
      double step =
          arrow.kind().head == Arrow.Head.HOLLOW
              ? (outward ? 0.2 : 1)
              : arrow.kind() == Arrow.Kind.HOLDS ? (outward ? 0.7 : 1.5) : 3;
      distances.computeIfAbsent(
          outward ? arrow.to() : arrow.from(),
          id -> step * taken.merge(List.of(step, outward), 1, Integer::sum));
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }
}
