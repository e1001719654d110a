package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is inside one domain, and which domains it touches. */
final class DomainView {
  private static final int MOST_PARTS = 12;

  private DomainView() {}

  static Diagram of(Atlas atlas, Domain domain) {
    List<Part> all = atlas.partsOf(domain);
    List<Part> parts = all.size() <= MOST_PARTS + 1 ? all : all.subList(0, MOST_PARTS);
    Part.Kind kind = all.get(0).kind();
    Backbone backbone =
        Backbone.of(traffic(parts, atlas.uses(domain, domain)), kind != Part.Kind.TYPE);

    List<Box> boxes =
        new ArrayList<>(
            parts.stream()
                .map(part -> backbone.place(part.box(domain).withDetail(detail(part))))
                .toList());
    if (parts.size() < all.size()) {
      String names = Prose.list(all.stream().skip(parts.size()).map(Part::title).toList(), 2);
      boxes.add(
          Box.of(
                  "more:",
                  Box.Style.FOLDED,
                  "+" + Prose.count(all.size() - parts.size(), "more " + Prose.word(kind)),
                  "",
                  domain.accent(),
                  Links.page(domain) + "#contents")
              .withDetail(names));
    }
    List<Node> nodes =
        new ArrayList<>(
            List.of(
                new Zone(
                    id(domain),
                    domain.name(),
                    Phrases.size(atlas.typesOf(domain)),
                    boxes,
                    domain.accent(),
                    "",
                    false)));
    List<Arrow> arrows = new ArrayList<>(backbone.arrows());
    addNeighbours(atlas, domain, nodes, arrows);

    String subtitle =
        (parts.size() < all.size() ? "Its main " : "Its ")
            + Prose.word(kind)
            + "s"
            + (nodes.size() > 1
                ? ", with the domains that use it above and those it uses below"
                : "");
    String caption =
        Phrases.shown(backbone.shown(), backbone.all(), "dependency")
            .replace(" shown", " between these " + Prose.word(kind) + "s shown");
    return new Diagram(
        Links.domainDiagram(domain),
        Diagram.Kind.GRAPH,
        "Inside " + domain.name(),
        subtitle,
        caption,
        nodes,
        arrows,
        Legend.of(arrows));
  }

  private static Traffic traffic(List<Part> parts, List<Atlas.Use> uses) {
    Map<String, String> partByType = new HashMap<>();
    parts.forEach(part -> part.types().forEach(type -> partByType.put(type.id(), part.id())));
    var traffic = new Traffic(parts.stream().map(Part::id).toList());
    uses.forEach(
        use ->
            traffic.add(
                partByType.get(use.from().id()),
                partByType.get(use.to().id()),
                weight(use, parts.get(0).kind())));
    return traffic;
  }

  /**
   * Between single types every count is 1, so the firmer kind of use sets the direction of flow.
   */
  private static int weight(Atlas.Use use, Part.Kind kind) {
    if (kind != Part.Kind.TYPE) {
      return 1;
    }
    List<Dependency.Kind> kinds = use.evidence().kinds();
    return kinds.contains(Dependency.Kind.EXTENDS) || kinds.contains(Dependency.Kind.IMPLEMENTS)
        ? 3
        : kinds.contains(Dependency.Kind.FIELD) ? 2 : 1;
  }

  private static String detail(Part part) {
    return part.kind() == Part.Kind.TYPE
        ? part.keyType().summary()
        : String.join(", ", Phrases.names(part.types(), 2));
  }

  private static void addNeighbours(
      Atlas atlas, Domain domain, List<Node> nodes, List<Arrow> arrows) {
    List<Domain> others =
        atlas.codebase().domains().stream().filter(other -> !other.equals(domain)).toList();
    int heaviest =
        others.stream()
            .mapToInt(
                other ->
                    Math.max(atlas.uses(domain, other).size(), atlas.uses(other, domain).size()))
            .max()
            .orElse(1);
    for (Domain other : others) {
      boolean isUser = atlas.uses(other, domain).size() > atlas.uses(domain, other).size();
      Domain from = isUser ? other : domain;
      Domain to = isUser ? domain : other;
      List<Atlas.Use> uses = atlas.uses(from, to);
      if (!uses.isEmpty()) {
        String names = String.join(", ", Phrases.names(Atlas.mostUsed(uses, 2), 2));
        nodes.add(
            Box.of(id(other), Box.Style.TINTED, other.name(), "", other.accent(), Links.page(other))
                .withDetail((isUser ? "uses " : "provides ") + names));
        arrows.add(arrow(from, to, Arrow.Kind.DEPENDS, uses.size(), heaviest));
        if (!atlas.uses(to, from).isEmpty()) {
          arrows.add(
              arrow(to, from, Arrow.Kind.AGAINST_FLOW, atlas.uses(to, from).size(), heaviest));
        }
      }
    }
  }

  private static Arrow arrow(Domain from, Domain to, Arrow.Kind kind, int count, int heaviest) {
    return new Arrow(
        id(from), id(to), kind, Prose.number(count), Backbone.strength(count, heaviest));
  }

  private static String id(Domain domain) {
    return "domain:" + domain.id();
  }
}
