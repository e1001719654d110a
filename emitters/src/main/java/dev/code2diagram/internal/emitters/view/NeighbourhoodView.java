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

/** Builds a class diagram of one type or package and the types most closely related to it. */
public final class NeighbourhoodView {
  private static final int MOST_NEIGHBOURS_OF_A_TYPE = 10;
  private static final int MOST_NEIGHBOURS_OF_A_PACKAGE = 3;

  /** The number of neighbours that are drawn with their members. */
  private static final int NEIGHBOURS_WITH_MEMBERS = 6;

  // The n-th neighbour of a kind lies at n times that kind's distance, and the nearest are drawn.
  private static final double SUPERTYPE_DISTANCE = 0.2;
  private static final double FIELD_TYPE_DISTANCE = 0.7;
  private static final double SUBTYPE_DISTANCE = 1;
  private static final double HOLDER_DISTANCE = 1.5;
  private static final double USE_DISTANCE = 3;

  private NeighbourhoodView() {}

  /**
   * Draws the type or package with the given name, or throws an {@link InputException} that lists
   * candidates.
   */
  public static Diagram of(CodebaseIndex index, String written) {
    RequestedTypes requested = RequestedTypes.find(index.codebase(), written);
    Map<String, CodeType> byId =
        index.codebase().types().stream().collect(Collectors.toMap(CodeType::id, type -> type));
    List<CodeType> candidates =
        ClassView.candidates(
            requested.types().stream()
                .sorted(Comparator.comparingDouble(type -> -index.rank(type)))
                .toList());
    List<CodeType> focus =
        ClassView.choose(
            index::rank, candidates, relations(index, byId, ClassView.ids(candidates)));
    Set<String> own = ClassView.ids(requested.types());
    Set<String> focused = ClassView.ids(focus);
    List<Arrow> touching = relations(index, byId, focused);
    List<String> around =
        nearestFirst(
            touching.stream()
                .filter(arrow -> !own.contains(arrow.from()) || !own.contains(arrow.to()))
                .toList(),
            focused);
    List<CodeType> near =
        around.stream()
            .limit(requested.isPackage() ? MOST_NEIGHBOURS_OF_A_PACKAGE : MOST_NEIGHBOURS_OF_A_TYPE)
            .map(id -> Objects.requireNonNull(byId.get(id)))
            .toList();
    List<CodeType> types = Stream.concat(focus.stream(), near.stream()).toList();
    // Between the neighbours, only inheritance is drawn.
    List<Arrow> among =
        ClassRelations.among(
            index,
            types,
            Stream.concat(
                    touching.stream(),
                    relations(index, byId, ClassView.ids(near)).stream()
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
    MemberUsage usage = index.memberUsage();
    focus.forEach(type -> nodes.add(ClassBoxes.full(index, usage, type)));
    for (CodeType type : near) {
      if (!requested.isPackage() && nodes.size() <= NEIGHBOURS_WITH_MEMBERS) {
        nodes.add(ClassBoxes.full(index, usage, type));
      } else {
        String where =
            type.packageName().isEmpty() ? "" : "in " + Ids.simpleOwner(type.packageName());
        nodes.add(ClassBoxes.reference(index, type, where));
      }
    }
    return new Diagram(
        "classes",
        Diagram.Kind.CLASSES,
        requested.isPackage() ? "Package " + requested.name() : "Around " + focus.get(0).name(),
        requested.isPackage()
            ? "Its core types, and the nearest outside it"
            : requested.name() + ", with its nearest supertypes, subtypes, fields and users",
        English.capitalized(
            FactPhrases.caption(
                FactPhrases.shown(focus.size(), requested.types().size(), "type"),
                FactPhrases.shown(near.size(), around.size(), "neighbour"),
                FactPhrases.shown(arrows.size(), among.size(), "relation"),
                "key members only")),
        nodes,
        arrows,
        Legend.of(
            arrows, index, types.stream().flatMap(type -> index.domainOfId(type.id()).stream())));
  }

  /**
   * Returns the arrows that start or end at the given types, including nested types and those in no
   * domain.
   */
  private static List<Arrow> relations(
      CodebaseIndex index, Map<String, CodeType> byId, Set<String> touching) {
    return ClassRelations.strongestFirst(
        index,
        index.codebase().dependencies().stream()
            .filter(dependency -> !dependency.from().equals(dependency.to()))
            .filter(
                dependency ->
                    touching.contains(dependency.from()) || touching.contains(dependency.to()))
            .map(
                dependency ->
                    new TypeUsage(
                        Objects.requireNonNull(byId.get(dependency.from())),
                        Objects.requireNonNull(byId.get(dependency.to())),
                        dependency)));
  }

  /**
   * Returns the neighbours in the order in which they get a box. Supertypes, subtypes, field types,
   * holders, used types and users take turns, and the closer kinds of relation get more turns.
   */
  private static List<String> nearestFirst(List<Arrow> relations, Set<String> focus) {
    Map<List<Object>, Integer> taken = new HashMap<>();
    Map<String, Double> distances = new LinkedHashMap<>();
    for (Arrow arrow : relations) {
      boolean outward = focus.contains(arrow.from());
      double step = distance(arrow.kind(), outward);
      distances.computeIfAbsent(
          outward ? arrow.to() : arrow.from(),
          id -> step * taken.merge(List.of(step, outward), 1, Integer::sum));
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double distance(Arrow.Kind kind, boolean outward) {
    if (kind.head == Arrow.Head.HOLLOW) {
      return outward ? SUPERTYPE_DISTANCE : SUBTYPE_DISTANCE;
    } else if (kind == Arrow.Kind.HOLDS) {
      return outward ? FIELD_TYPE_DISTANCE : HOLDER_DISTANCE;
    }
    return USE_DISTANCE;
  }
}
