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

/** What the parts are and which way they depend. */
final class OverviewView {
  private static final int KEY_PARTS = 4;

  private static final int MOST_BOXES = 25;

  private OverviewView() {}

  static Diagram of(CodebaseIndex atlas) {
    List<Domain> domains = atlas.codebase().domains();
    if (domains.size() == 1) {
      // With no arrows between domains to show, those inside the one are the overview.
      Diagram inside = DomainSectionView.of(atlas, atlas.areasOf(domains.get(0)).get(0));
      List<DiagramNode> nodes = new ArrayList<>(inside.nodes());
      new RuntimeLinks(atlas).band().ifPresent(nodes::add);
      return new Diagram(
          OutputPaths.OVERVIEW,
          inside.kind(),
          atlas.codebase().name(),
          atlas.codebase().grouping().count() == 1
              ? "As one domain"
              : "Small enough to be one domain",
          inside.caption(),
          nodes,
          inside.arrows(),
          inside.legend());
    }
    var traffic = new DependencyMatrix(domains.stream().map(Domain::id).toList());
    domains.forEach(
        from ->
            domains.forEach(to -> traffic.add(from.id(), to.id(), atlas.uses(from, to).size())));
    EdgeReduction backbone =
        EdgeReduction.of(traffic, true).without(arrow -> isWiring(atlas, arrow));

    var links = new RuntimeLinks(atlas);
    // Larger domains come first, and get the cards that do not go round.
    int room = MOST_BOXES - links.cards();
    List<DiagramNode> zones = new ArrayList<>();
    for (Domain domain : domains) {
      String note = backbone.bands().getOrDefault(domain.id(), "");
      List<Box> boxes =
          keyParts(atlas.partsOf(domain)).stream()
              .limit((room + domains.size() - 1L - zones.size()) / domains.size())
              .map(part -> card(atlas, part, domain))
              .toList();
      zones.add(
          new Zone(
              domain.id(),
              domain.name(),
              FactPhrases.caption(FactPhrases.size(atlas.typesOf(domain)), note),
              boxes,
              domain.accent(),
              OutputPaths.page(domain),
              !note.isEmpty()));
    }
    List<Arrow> arrows = new ArrayList<>(backbone.arrows());
    int unlinked = links.addTo(zones, arrows);
    OverviewClients.addTo(atlas, zones, arrows);
    List<CodeType> all =
        domains.stream().flatMap(domain -> atlas.typesOf(domain).stream()).toList();
    String caption =
        backbone.all() == 0
            ? "No domain names a type of another"
            : FactPhrases.shown(backbone.shown(), backbone.all(), "dependency")
                .replace(" shown", " between domains shown");
    return new Diagram(
        OutputPaths.OVERVIEW,
        Diagram.Kind.GRAPH,
        atlas.codebase().name(),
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
   * Three controllers teach less than a controller, an entity and a repository, and so do three
   * types of one file.
   */
  private static List<DomainPart> keyParts(List<DomainPart> parts) {
    Map<Stereotype, Integer> seen = new HashMap<>();
    Set<String> files = new HashSet<>();
    List<DomainPart> candidates = parts.subList(0, Math.min(parts.size(), 3 * KEY_PARTS));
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
                        || seen.merge(part.keyType().stereotype(), 1, Integer::sum) <= 2)
            .toList();
    return Stream.concat(varied.stream(), candidates.stream()).distinct().limit(KEY_PARTS).toList();
  }

  /** Its id names the domain, as a module or package can have a share in several. */
  private static Box card(CodebaseIndex atlas, DomainPart part, Domain domain) {
    return part.box(atlas, domain)
        .withId(domain.id() + "/" + part.id())
        .withDetail(detail(atlas, part))
        .linkedTo(atlas.areasOf(domain).get(0).linkTo(atlas, part));
  }

  private static String detail(CodebaseIndex atlas, DomainPart part) {
    CodeType type = part.keyType();
    if (part.kind() != DomainPart.Kind.TYPE) {
      return type.name();
    }
    int users = atlas.users(type);
    return type.stereotype().isNone() && users > 1 ? "used by " + English.number(users) : "";
  }

  /** What starts and configures an application names a bit of everything, which is no layering. */
  private static boolean isWiring(CodebaseIndex atlas, Arrow arrow) {
    List<CodeType> own =
        atlas.codebase().domains().stream()
            .filter(domain -> domain.id().equals(arrow.from()))
            .flatMap(domain -> atlas.typesOf(domain).stream())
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
                atlas.usesBy(type).stream().anyMatch(use -> arrow.to().equals(use.to().domain())))
        .allMatch(
            type ->
                type.stereotype().isOneOf(Stereotype.CONFIGURATION, Stereotype.APPLICATION)
                    || (type.stereotype().isNone() && launching.contains(type.packageName())));
  }
}
