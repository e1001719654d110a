package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.NodeStyle;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the overview diagram: the domains with their key parts, and the main dependencies between
 * them.
 */
final class OverviewView {
  private static final int USUAL_CARDS = 4;
  private static final int MOST_GUEST_CARDS = 3;

  /**
   * A domain with this fraction of the code gets twice as many cards, at the cost of the smallest.
   */
  private static final double LARGE_SHARE = 0.4;

  private static final int MOST_BOXES = 25;
  private static final int LONGEST_PURPOSE = 120;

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
    EdgeReduction reduced = new OverviewArrows(index).reduced();
    var systems = new OverviewSystems(index);

    var cards = new OverviewCards(index, systems.titles());
    var leading = new OverviewLeadingGuests(index);
    List<Box> guests = cards.ofGuests(MOST_GUEST_CARDS, leading.all());
    int[] room =
        cardsPerDomain(
            index, MOST_BOXES - systems.titles().size() - guests.size() - leading.all().size());
    List<DiagramNode> zones = new ArrayList<>();
    for (Domain domain : domains) {
      zones.add(
          zone(
              index,
              domain,
              cards.of(domain, room[zones.size()]),
              reduced.bands().getOrDefault(domain.id(), "")));
    }
    List<Arrow> arrows = new ArrayList<>(reduced.arrows());
    int unlinked = new RuntimeLinks(index).addTo(zones, arrows);
    OverviewClients.addTo(index, zones, arrows);
    leading.addTo(zones, arrows);
    if (!guests.isEmpty()) {
      zones.add(
          new Zone("guests:", "Other parts", "Their arrows are not drawn", guests, null, "", true));
    }
    unlinked += systems.addTo(zones, arrows, Domain::id);
    List<CodeType> all =
        domains.stream().flatMap(domain -> index.typesOf(domain).stream()).toList();
    String caption =
        reduced.all() == 0
            ? "The domains share no code"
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
            caption,
            unlinked == 0 ? "" : English.count(unlinked, "run-time link") + " not drawn",
            unreadServices(index)),
        zones,
        arrows,
        Legend.of(arrows));
  }

  /**
   * Shares the room out. Each card goes to the domain that has the most code for the cards it has.
   */
  private static int[] cardsPerDomain(CodebaseIndex index, int room) {
    double[] sizes =
        index.codebase().domains().stream()
            .mapToDouble(domain -> CodeSize.count(index.typesOf(domain)))
            .toArray();
    double all = Arrays.stream(sizes).sum();
    int[] cards = new int[sizes.length];
    Arrays.fill(cards, 1);
    IntPredicate wantsMore =
        at ->
            cards[at]
                < (sizes[at] >= LARGE_SHARE * all && !isFrontEnd(index, at) ? 2 : 1) * USUAL_CARDS;
    for (int left = room - cards.length; left > 0; left--) {
      IntStream.range(0, cards.length)
          .filter(wantsMore)
          .boxed()
          .max(Comparator.comparingDouble(at -> Math.cbrt(sizes[at]) / cards[at]))
          .ifPresent(at -> cards[at]++);
    }
    return cards;
  }

  private static boolean isFrontEnd(CodebaseIndex index, int domain) {
    return index.codebase().domains().get(domain).id().equals("front-end");
  }

  /** Says which of the repository's services are missing, because their language is not read. */
  private static String unreadServices(CodebaseIndex index) {
    List<String> names =
        index.codebase().behaviour().services().stream()
            .filter(
                service ->
                    service.isOwn()
                        && service.modules().isEmpty()
                        && !service.technology().isEmpty())
            .map(service -> service.name() + " (" + service.technology() + ")")
            .sorted()
            .toList();
    return names.isEmpty() ? "" : "not read: " + English.list(names, 3);
  }

  private static Zone zone(CodebaseIndex index, Domain domain, List<Box> cards, String bandNote) {
    String purpose = FactPhrases.firstClause(domain.description(), LONGEST_PURPOSE);
    return new Zone(
        domain.id(),
        domain.name(),
        FactPhrases.caption(purpose, bandNote),
        List.copyOf(cards),
        domain.accent(),
        OutputPaths.page(domain),
        !bandNote.isEmpty(),
        NodeStyle.withTooltip(FactPhrases.size(index.typesOf(domain))),
        false);
  }
}
