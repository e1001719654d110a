package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds a box for each neighbour of a domain section to its diagram. A neighbour is another domain,
 * or another part of the same domain.
 */
final class SectionNeighbours {
  private static final int MOST_AROUND_A_DOMAIN = 6;
  private static final int MOST_AROUND_A_PART = 4;

  /**
   * A neighbour's box, with its uses of the section ({@code in}) and the section's uses of it
   * ({@code out}).
   */
  private record Neighbour(Box box, List<TypeUsage> in, List<TypeUsage> out) {
    int weight() {
      return Math.max(in.size(), out.size());
    }
  }

  private SectionNeighbours() {}

  /**
   * Adds the neighbours with the most dependencies, with their arrows to and from the section's
   * zone.
   *
   * @return the number of neighbours that were left out
   */
  static int add(
      CodebaseIndex index,
      DomainSection section,
      String zone,
      List<DiagramNode> nodes,
      List<Arrow> arrows) {
    List<Neighbour> all = find(index, section);
    List<Neighbour> shown =
        all.stream()
            .limit(section.parent == null ? MOST_AROUND_A_DOMAIN : MOST_AROUND_A_PART)
            .toList();
    for (Neighbour neighbour : shown) {
      boolean isUser = neighbour.in().size() > neighbour.out().size();
      String from = isUser ? neighbour.box().id() : zone;
      String to = isUser ? zone : neighbour.box().id();
      List<TypeUsage> uses = isUser ? neighbour.in() : neighbour.out();
      int against = (isUser ? neighbour.out() : neighbour.in()).size();
      nodes.add(
          neighbour
              .box()
              .withDetail(
                  (isUser ? "uses " : "provides ")
                      + String.join(", ", FactPhrases.names(CodebaseIndex.mostUsed(uses, 2), 2))));
      arrows.add(
          new Arrow(
              from,
              to,
              Arrow.Kind.DEPENDS,
              English.number(uses.size()),
              EdgeReduction.strength(uses.size(), all.get(0).weight())));
      if (against > 0) {
        arrows.add(
            new Arrow(
                to,
                from,
                Arrow.Kind.AGAINST_FLOW,
                English.number(against),
                EdgeReduction.strength(against, all.get(0).weight())));
      }
    }
    return all.size() - shown.size();
  }

  private static List<Neighbour> find(CodebaseIndex index, DomainSection section) {
    Set<String> own = section.types.stream().map(CodeType::id).collect(Collectors.toSet());
    Map<String, Box> siblings = siblings(index, section);
    Map<String, Neighbour> byId = new TreeMap<>();
    Function<CodeType, Neighbour> neighbour =
        type -> {
          Domain domain = index.domainOf(type);
          Box box =
              Objects.requireNonNullElseGet(
                  siblings.get(type.id()),
                  () ->
                      Box.of(
                          "domain:" + domain.id(),
                          Box.Style.TINTED,
                          domain.name(),
                          "",
                          domain.accent(),
                          OutputPaths.page(domain)));
          return byId.computeIfAbsent(
              box.id(), id -> new Neighbour(box, new ArrayList<>(), new ArrayList<>()));
        };
    for (CodeType type : section.types) {
      index.usesBy(type).stream()
          .filter(use -> !own.contains(use.to().id()))
          .forEach(use -> neighbour.apply(use.to()).out().add(use));
      index.usesOf(type).stream()
          .filter(use -> !own.contains(use.from().id()))
          .forEach(use -> neighbour.apply(use.from()).in().add(use));
    }
    return byId.values().stream()
        .sorted(Comparator.comparingInt(found -> -found.weight()))
        .toList();
  }

  /**
   * Returns, for each type of the domain, the box of the part that contains it in the nearest
   * enclosing section.
   */
  private static Map<String, Box> siblings(CodebaseIndex index, DomainSection section) {
    Map<String, Box> boxes = new HashMap<>();
    for (DomainSection above = section.parent; above != null; above = above.parent) {
      DomainSection level = above;
      Stream.concat(level.shown.stream(), level.folded.stream())
          .filter(part -> !boxes.containsKey(part.keyType().id()))
          .forEach(
              part -> {
                Box box =
                    Box.of(
                        level.name + "/" + part.id(),
                        Box.Style.TINTED,
                        part.title(),
                        "",
                        section.domain.accent(),
                        level.linkTo(index, part));
                part.types().forEach(type -> boxes.putIfAbsent(type.id(), box));
              });
    }
    return boxes;
  }
}
