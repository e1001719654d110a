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

/** What an area touches, each as one box: other domains, and the parts beside it in its own. */
final class SectionNeighbours {
  private static final int MOST = 6;
  private static final int MOST_AROUND_A_PART = 4;

  /** A box with its uses of the area and the area's uses of it. */
  private record Neighbour(Box box, List<TypeUsage> in, List<TypeUsage> out) {
    int weight() {
      return Math.max(in.size(), out.size());
    }
  }

  private SectionNeighbours() {}

  /**
   * Adds the heaviest, with their arrows to and from the zone, and says how many others there are.
   */
  static int add(
      CodebaseIndex atlas,
      DomainSection area,
      String zone,
      List<DiagramNode> nodes,
      List<Arrow> arrows) {
    List<Neighbour> all = find(atlas, area);
    List<Neighbour> shown =
        all.stream().limit(area.parent == null ? MOST : MOST_AROUND_A_PART).toList();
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

  private static List<Neighbour> find(CodebaseIndex atlas, DomainSection area) {
    Set<String> own = area.types.stream().map(CodeType::id).collect(Collectors.toSet());
    Map<String, Box> siblings = siblings(atlas, area);
    Map<String, Neighbour> byId = new TreeMap<>();
    Function<CodeType, Neighbour> neighbour =
        type -> {
          Domain domain = atlas.domainOf(type);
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
    for (CodeType type : area.types) {
      atlas.usesBy(type).stream()
          .filter(use -> !own.contains(use.to().id()))
          .forEach(use -> neighbour.apply(use.to()).out().add(use));
      atlas.usesOf(type).stream()
          .filter(use -> !own.contains(use.from().id()))
          .forEach(use -> neighbour.apply(use.from()).in().add(use));
    }
    return byId.values().stream()
        .sorted(Comparator.comparingInt(found -> -found.weight()))
        .toList();
  }

  /** For each type of the domain, the box of the part that holds it at the nearest level above. */
  private static Map<String, Box> siblings(CodebaseIndex atlas, DomainSection area) {
    Map<String, Box> boxes = new HashMap<>();
    for (DomainSection above = area.parent; above != null; above = above.parent) {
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
                        area.domain.accent(),
                        level.linkTo(atlas, part));
                part.types().forEach(type -> boxes.putIfAbsent(type.id(), box));
              });
    }
    return boxes;
  }
}
