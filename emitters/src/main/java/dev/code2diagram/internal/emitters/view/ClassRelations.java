package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.model.TypeUsage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the arrows of a class diagram: inheritance, fields and other uses. */
final class ClassRelations {
  private static final double ARROWS_PER_BOX = 1.3;

  private ClassRelations() {}

  /**
   * Returns an arrow for each use, the strongest kind first: inheritance, then fields, then other
   * uses. Within a kind, arrows between important types come first.
   */
  static List<Arrow> strongestFirst(CodebaseIndex index, Stream<TypeUsage> uses) {
    return uses.sorted(
            Comparator.comparingDouble(use -> -index.rank(use.from()) - index.rank(use.to())))
        .map(ClassRelations::of)
        .sorted(
            Comparator.comparing(
                arrow -> arrow.kind() == Arrow.Kind.IMPLEMENTS ? Arrow.Kind.EXTENDS : arrow.kind()))
        .toList();
  }

  /**
   * Returns one arrow for each related pair of the given types. This includes pairs that are
   * related only through supertypes that are not drawn.
   */
  static List<Arrow> among(CodebaseIndex index, List<CodeType> types, List<Arrow> relations) {
    Set<String> ids = types.stream().map(CodeType::id).collect(Collectors.toSet());
    Map<List<String>, Arrow> byPair = new LinkedHashMap<>();
    Stream.concat(
            types.stream().flatMap(type -> indirect(index, type, ids).stream()), relations.stream())
        .filter(arrow -> ids.contains(arrow.from()) && ids.contains(arrow.to()))
        .forEach(arrow -> byPair.putIfAbsent(List.of(arrow.from(), arrow.to()), arrow));
    return List.copyOf(byPair.values());
  }

  /**
   * Thins out the arrows. Inheritance and field arrows are kept while there is room; any other
   * arrow is kept only if it connects boxes that would otherwise be apart.
   */
  static List<Arrow> thin(List<Arrow> relations, int boxes) {
    List<Arrow> kept = new ArrayList<>();
    var components = new ConnectedComponents();
    for (Arrow arrow : relations) {
      if (components.join(arrow.from(), arrow.to())
          || (arrow.kind() != Arrow.Kind.USES && kept.size() < ARROWS_PER_BOX * boxes)) {
        kept.add(arrow);
      }
    }
    return kept;
  }

  private static Arrow of(TypeUsage use) {
    String from = use.from().id();
    String to = use.to().id();
    // The use may come from a nested type, whose supertypes are not those of the enclosing type.
    List<Dependency.Kind> kinds =
        use.evidence().from().equals(from) && use.evidence().to().equals(to)
            ? use.evidence().kinds()
            : List.of();
    if (kinds.contains(Dependency.Kind.EXTENDS) || kinds.contains(Dependency.Kind.IMPLEMENTS)) {
      return new Arrow(
          from,
          to,
          kinds.contains(Dependency.Kind.EXTENDS) ? Arrow.Kind.EXTENDS : Arrow.Kind.IMPLEMENTS,
          "",
          0);
    }
    List<Member.Multiplicity> held = new ArrayList<>();
    for (Member member : use.from().members()) {
      if (!member.holds().isEmpty() && !member.modifiers().contains("static")) {
        for (Member.Association association : member.holds()) {
          if (association.type().equals(to)) {
            held.add(association.multiplicity());
          }
        }
      }
    }
    if (held.isEmpty()) {
      return new Arrow(from, to, Arrow.Kind.USES, "", 0);
    }
    int least = Collections.frequency(held, Member.Multiplicity.ONE);
    String multiplicity =
        held.contains(Member.Multiplicity.MANY)
            ? "0..*"
            : least == held.size() ? "" + least : least + ".." + held.size();
    return new Arrow(from, to, Arrow.Kind.HOLDS, multiplicity.equals("1") ? "" : multiplicity, 0);
  }

  /**
   * Returns an arrow to the nearest ancestor that is drawn, if none of the type's direct supertypes
   * is.
   */
  private static Optional<Arrow> indirect(CodebaseIndex index, CodeType type, Set<String> drawn) {
    Set<String> seen = new HashSet<>(Set.of(type.id()));
    List<String> generation = index.supertypes(type.id());
    while (!generation.isEmpty() && Collections.disjoint(generation, drawn)) {
      generation =
          generation.stream()
              .flatMap(id -> index.supertypes(id).stream())
              .filter(seen::add)
              .toList();
      Optional<CodeType> ancestor =
          generation.stream()
              .filter(drawn::contains)
              .flatMap(id -> index.type(id).stream())
              .findFirst();
      if (ancestor.isPresent()) {
        boolean implemented =
            ancestor.get().kind() == TypeKind.INTERFACE && type.kind() != TypeKind.INTERFACE;
        return Optional.of(
            new Arrow(
                type.id(),
                ancestor.get().id(),
                implemented ? Arrow.Kind.IMPLEMENTS : Arrow.Kind.EXTENDS,
                "indirectly",
                0));
      }
    }
    return Optional.empty();
  }
}
