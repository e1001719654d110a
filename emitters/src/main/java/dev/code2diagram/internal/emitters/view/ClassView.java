package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The core types of a domain, with what they extend and hold. */
final class ClassView {
  private static final int MOST_TYPES = 9;
  private static final int CANDIDATES = 40;
  private static final int MOST_FOREIGN = 2;
  private static final double ARROWS_PER_BOX = 1.3;

  private ClassView() {}

  static Diagram of(Atlas atlas, Domain domain) {
    List<CodeType> all = atlas.typesOf(domain);
    List<CodeType> candidates = all.subList(0, Math.min(all.size(), CANDIDATES));
    List<Arrow> relations = relations(atlas, domain, candidates);
    List<CodeType> chosen = choose(atlas, candidates, relations);
    List<CodeType> foreign = foreignSupertypes(atlas, domain, ids(chosen), relations);
    Set<String> ids = ids(Stream.concat(chosen.stream(), foreign.stream()).toList());
    Map<List<String>, Arrow> byPair = new LinkedHashMap<>();
    Stream.concat(
            chosen.stream().flatMap(type -> indirect(atlas, type, ids).stream()),
            relations.stream())
        .filter(arrow -> ids.contains(arrow.from()) && ids.contains(arrow.to()))
        .forEach(arrow -> byPair.putIfAbsent(List.of(arrow.from(), arrow.to()), arrow));
    List<Arrow> among = List.copyOf(byPair.values());
    List<Arrow> arrows = thin(among, ids.size());

    List<Node> nodes = new ArrayList<>();
    chosen.forEach(type -> nodes.add(ClassBoxes.full(type, domain)));
    foreign.forEach(type -> nodes.add(ClassBoxes.reference(type, atlas.domainOf(type))));
    List<Diagram.Key> legend = new ArrayList<>(Legend.of(arrows));
    foreign.stream()
        .map(atlas::domainOf)
        .distinct()
        .forEach(other -> legend.add(new Diagram.Key.Colour(other.accent(), other.name())));
    String caption =
        Phrases.caption(
            Phrases.shown(chosen.size(), all.size(), "type"),
            Phrases.shown(arrows.size(), among.size(), "relation"),
            "key members only");
    return new Diagram(
        Links.classDiagram(domain),
        Diagram.Kind.CLASSES,
        "Core types of " + domain.name(),
        "What they extend, hold and offer",
        Phrases.sentence(caption),
        nodes,
        arrows,
        legend);
  }

  /** The firmest relation of each pair: inheritance, else a field, else any use. */
  private static List<Arrow> relations(Atlas atlas, Domain domain, List<CodeType> types) {
    Set<String> ids = ids(types);
    List<Arrow> arrows = new ArrayList<>();
    for (Domain other : atlas.codebase().domains()) {
      atlas.uses(domain, other).stream()
          .filter(use -> ids.contains(use.from().id()))
          .forEach(use -> arrows.add(relation(use)));
    }
    ToDoubleFunction<String> rank = id -> atlas.type(id).map(atlas::rank).orElse(0.0);
    arrows.sort(
        Comparator.comparing(
                (Arrow arrow) ->
                    arrow.kind() == Arrow.Kind.IMPLEMENTS ? Arrow.Kind.EXTENDS : arrow.kind())
            .thenComparingDouble(
                arrow -> -rank.applyAsDouble(arrow.from()) - rank.applyAsDouble(arrow.to())));
    return arrows;
  }

  private static Arrow relation(Atlas.Use use) {
    String from = use.from().id();
    String to = use.to().id();
    // The evidence may be a nested type's, whose supertypes are not those of the type around it.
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
    List<Member.Multiplicity> held =
        use.from().members().stream()
            .filter(member -> !member.modifiers().contains("static"))
            .flatMap(member -> member.holds().stream())
            .filter(association -> association.type().equals(to))
            .map(Member.Association::multiplicity)
            .toList();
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

  /** For a type whose own supertypes are not drawn, an arrow to the nearest ancestor that is. */
  private static Optional<Arrow> indirect(Atlas atlas, CodeType type, Set<String> drawn) {
    Set<String> seen = new HashSet<>(Set.of(type.id()));
    List<String> generation = atlas.supertypes(type.id());
    while (!generation.isEmpty() && Collections.disjoint(generation, drawn)) {
      generation =
          generation.stream()
              .flatMap(id -> atlas.supertypes(id).stream())
              .filter(seen::add)
              .toList();
      Optional<CodeType> ancestor =
          generation.stream()
              .filter(drawn::contains)
              .flatMap(id -> atlas.type(id).stream())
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

  /**
   * By rank, but a type tied to those already chosen goes ahead, so that the picture hangs
   * together.
   */
  private static List<CodeType> choose(
      Atlas atlas, List<CodeType> candidates, List<Arrow> relations) {
    List<CodeType> chosen = new ArrayList<>();
    List<CodeType> rest = new ArrayList<>(candidates);
    Map<String, Double> pull = new HashMap<>();
    while (!rest.isEmpty() && chosen.size() < MOST_TYPES) {
      CodeType next =
          Collections.max(
              rest,
              Comparator.comparingDouble(
                  type -> atlas.rank(type) * pull.getOrDefault(type.id(), 1.0)));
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

  private static List<CodeType> foreignSupertypes(
      Atlas atlas, Domain domain, Set<String> chosen, List<Arrow> relations) {
    return relations.stream()
        .filter(arrow -> arrow.kind().head == Arrow.Head.HOLLOW && chosen.contains(arrow.from()))
        .map(Arrow::to)
        .distinct()
        .flatMap(id -> atlas.type(id).stream())
        .filter(type -> !atlas.domainOf(type).equals(domain))
        .limit(MOST_FOREIGN)
        .toList();
  }

  /** All inheritance, fields while there is room, and plain uses only to join what is apart. */
  private static List<Arrow> thin(List<Arrow> relations, int boxes) {
    List<Arrow> kept = new ArrayList<>();
    Map<String, String> islands = new HashMap<>();
    for (Arrow arrow : relations) {
      String from = islands.computeIfAbsent(arrow.from(), id -> id);
      String to = islands.computeIfAbsent(arrow.to(), id -> id);
      boolean hasRoom =
          arrow.kind() == Arrow.Kind.HOLDS
              ? kept.size() < ARROWS_PER_BOX * boxes
              : arrow.kind() != Arrow.Kind.USES;
      if (hasRoom || !from.equals(to)) {
        kept.add(arrow);
        islands.replaceAll((id, island) -> island.equals(from) ? to : island);
      }
    }
    return kept;
  }

  private static Set<String> ids(List<CodeType> types) {
    return types.stream().map(CodeType::id).collect(Collectors.toSet());
  }
}
