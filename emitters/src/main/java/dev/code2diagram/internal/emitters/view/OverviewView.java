package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the overview diagram: the domains with their key parts, and the main dependencies between
 * them.
 */
final class OverviewView {
  private static final int KEY_PARTS = 4;

  private static final int MOST_BOXES = 25;
  private static final int CANDIDATE_PARTS = 3 * KEY_PARTS;
  private static final int MOST_PARTS_PER_STEREOTYPE = 2;

  private OverviewView() {}

  static Diagram of(CodebaseIndex index) {
    List<Domain> domains = index.codebase().domains();
    if (domains.size() == 1) {
      // A single domain has no dependencies on others, so the diagram of its inside serves as the
      // overview.
      Diagram inside = DomainSectionView.of(index, index.sectionsOf(domains.get(0)).get(0));
      List<DiagramNode> nodes = new ArrayList<>(inside.nodes());
      List<Arrow> arrows = new ArrayList<>(inside.arrows());
      new OverviewSystems(index).addTo(nodes, arrows, domain -> inside.nodes().get(0).id());
      return new Diagram(
          OutputPaths.OVERVIEW,
          inside.kind(),
          index.codebase().name(),
          index.codebase().grouping().count() == 1
              ? "As one domain"
              : "Small enough to be one domain",
          inside.caption(),
          nodes,
          arrows,
          Stream.concat(inside.legend().stream(), Legend.of(arrows).stream()).distinct().toList());
    }
    var matrix = new DependencyMatrix(domains.stream().map(Domain::id).toList());
    domains.forEach(
        from -> domains.forEach(to -> matrix.add(from.id(), to.id(), index.uses(from, to).size())));
    EdgeReduction reduced = EdgeReduction.of(matrix, true).without(arrow -> isWiring(index, arrow));

    var systems = new OverviewSystems(index);
    // Larger domains come first, so they get the extra cards when the room does not divide evenly.
    int room = MOST_BOXES - systems.boxes();
    List<DiagramNode> zones = new ArrayList<>();
    for (Domain domain : domains) {
      String note = reduced.bands().getOrDefault(domain.id(), "");
      List<Box> boxes =
          keyParts(index.partsOf(domain)).stream()
              .limit((room + domains.size() - 1L - zones.size()) / domains.size())
              .map(part -> card(index, part, domain))
              .toList();
      zones.add(
          new Zone(
              domain.id(),
              domain.name(),
              FactPhrases.caption(FactPhrases.size(index.typesOf(domain)), note),
              boxes,
              domain.accent(),
              OutputPaths.page(domain),
              !note.isEmpty()));
    }
    List<Arrow> arrows = new ArrayList<>(reduced.arrows());
    int unlinked = new RuntimeLinks(index).addTo(zones, arrows);
    OverviewClients.addTo(index, zones, arrows);
    unlinked += systems.addTo(zones, arrows, Domain::id);
    List<CodeType> all =
        domains.stream().flatMap(domain -> index.typesOf(domain).stream()).toList();
    String caption =
        reduced.all() == 0
            ? "No domain names a type of another"
            : FactPhrases.shown(reduced.shown(), reduced.all(), "dependency")
                .replace(" shown", " between domains shown");
    return new Diagram(
        OutputPaths.OVERVIEW,
        Diagram.Kind.GRAPH,
        index.codebase().name(),
        English.count(domains.size(), "domain")
            + " with their key parts · "
            + FactPhrases.size(all),
        FactPhrases.caption(
            caption, unlinked == 0 ? "" : English.count(unlinked, "run-time link") + " not drawn"),
        zones,
        arrows,
        Legend.of(arrows));
  }

  /**
   * Chooses varied parts to represent a domain. Three controllers, or three types from one file,
   * teach less than a controller, an entity and a repository.
   */
  private static List<DomainPart> keyParts(List<DomainPart> parts) {
    Map<Stereotype, Integer> seen = new HashMap<>();
    Set<String> files = new HashSet<>();
    List<DomainPart> candidates = parts.subList(0, Math.min(parts.size(), CANDIDATE_PARTS));
    List<DomainPart> varied =
        candidates.stream()
            .filter(
                part ->
                    part.kind() != DomainPart.Kind.TYPE
                        || !part.keyType().language().isOrganisedInFiles()
                        || files.add(part.keyType().file()))
            .filter(
                part ->
                    part.kind() != DomainPart.Kind.TYPE
                        || part.keyType().stereotype().isNone()
                        || seen.merge(part.keyType().stereotype(), 1, Integer::sum)
                            <= MOST_PARTS_PER_STEREOTYPE)
            .toList();
    return Stream.concat(varied.stream(), candidates.stream()).distinct().limit(KEY_PARTS).toList();
  }

  /**
   * Returns the box of a part. Its id includes the domain, since a module or package can be split
   * over several domains.
   */
  private static Box card(CodebaseIndex index, DomainPart part, Domain domain) {
    return part.box(index, domain)
        .withId(domain.id() + "/" + part.id())
        .withDetail(detail(index, part))
        .linkedTo(index.sectionsOf(domain).get(0).linkTo(index, part));
  }

  private static String detail(CodebaseIndex index, DomainPart part) {
    CodeType type = part.keyType();
    if (part.kind() != DomainPart.Kind.TYPE) {
      return type.name();
    }
    int users = index.users(type);
    return type.stereotype().isNone() && users > 1 ? "used by " + English.number(users) : "";
  }

  /**
   * Returns whether a dependency comes only from start-up and configuration code. Such code refers
   * to a bit of everything, so it says nothing about the layers.
   */
  private static boolean isWiring(CodebaseIndex index, Arrow arrow) {
    List<CodeType> own =
        index.codebase().domains().stream()
            .filter(domain -> domain.id().equals(arrow.from()))
            .flatMap(domain -> index.typesOf(domain).stream())
            .toList();
    Set<String> launching =
        own.stream()
            .filter(
                type -> type.annotations().stream().anyMatch(name -> name.endsWith("Application")))
            .map(CodeType::packageName)
            .collect(Collectors.toSet());
    return own.stream()
        .filter(
            type ->
                index.usesBy(type).stream().anyMatch(use -> arrow.to().equals(use.to().domain())))
        .allMatch(
            type ->
                type.stereotype().isOneOf(Stereotype.CONFIGURATION, Stereotype.APPLICATION)
                    || (type.stereotype().isNone() && launching.contains(type.packageName())));
  }
}
