package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.NodeStyle;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Builds the diagram of the running system: the people who use it, its services and stores, and
 * what talks to what. In a large system it folds domains into single boxes, and builds a further
 * diagram for each of them.
 */
final class SystemView {
  private static final String PEOPLE = "people:";
  private static final String BAND = "shared:";
  private static final int MOST_BOXES = 25;
  private static final int MOST_ARROWS = 32;
  private static final int MOST_CARDS = 20;
  private static final int FEWEST_CARDS = 3;
  private static final int MOST_NAMES_IN_CAPTION = 4;

  private final CodebaseIndex index;
  private final ServiceBoxes boxes;
  private final ServiceNetwork whole;
  private final List<Service> band;

  /** The services that are joined by arrows, which are all but the band and the unused stores. */
  private final ServiceNetwork main;

  private final SystemEntrances entrances;

  /** One attempt at a diagram, which may still have too many boxes. */
  private record Draft(
      ServiceNetwork graph,
      List<DiagramNode> nodes,
      List<Arrow> arrows,
      List<Service> withoutCard) {
    boolean fits() {
      return Zone.flattened(nodes).filter(Box.class::isInstance).count() <= MOST_BOXES;
    }
  }

  private SystemView(CodebaseIndex index) {
    Behaviour behaviour = index.codebase().behaviour();
    this.index = index;
    boxes = new ServiceBoxes(index);
    whole = new ServiceNetwork(behaviour.services(), behaviour.links());
    band = SharedInfrastructure.of(whole);
    main = whole.only(service -> !band.contains(service)).withoutUnused();
    entrances = SystemEntrances.of(main, boxes);
  }

  /** Returns no diagram for a library, or for a single program that talks to nothing. */
  static List<Diagram> of(CodebaseIndex index) {
    if (index.codebase().behaviour().services().stream().noneMatch(Service::isOwn)) {
      return List.of();
    }
    var view = new SystemView(index);
    return view.main.services().size() + view.band.size() < 2 ? List.of() : view.diagrams();
  }

  private List<Diagram> diagrams() {
    List<Domain> folded = domainsToFold();
    List<Service> unused = new ArrayList<>(whole.services());
    unused.removeAll(band);
    unused.removeAll(Set.copyOf(main.services()));
    List<Diagram> diagrams = new ArrayList<>();
    diagrams.add(
        diagram(
            OutputPaths.SYSTEM,
            index.codebase().name(),
            main,
            fitted(main, folded, band, List.of()),
            FactPhrases.caption(
                folded.isEmpty()
                    ? ""
                    : "A dashed box holds the services of a domain, which has a diagram of its own",
                band.isEmpty() ? "" : "links of the shared infrastructure not drawn",
                named("not drawn for lack of a known user: ", unused))));
    folded.forEach(domain -> diagrams.add(diagramOf(domain, folded)));
    return diagrams;
  }

  /** Returns the largest domains, as many as must be folded for the diagram to fit. */
  private List<Domain> domainsToFold() {
    ToIntFunction<Domain> size = domain -> SystemNodes.membersOf(domain, main, boxes).size();
    List<Domain> largestFirst = new ArrayList<>(index.codebase().domains());
    largestFirst.sort(Comparator.comparingInt(size).reversed());
    List<Domain> folded = new ArrayList<>();
    // Folding the only domain would leave a diagram with nothing to say.
    boolean hasSeveral =
        largestFirst.stream().filter(domain -> size.applyAsInt(domain) > 0).count() > 1;
    for (Domain domain : largestFirst) {
      if (hasSeveral
          && size.applyAsInt(domain) > 1
          && !draft(main, folded, band, FEWEST_CARDS).fits()) {
        folded.add(domain);
      }
    }
    return folded;
  }

  /** Returns the diagram of a folded domain's services, and of their neighbours. */
  private Diagram diagramOf(Domain domain, List<Domain> folded) {
    List<Service> members = SystemNodes.membersOf(domain, main, boxes);
    Set<Service> near = new HashSet<>(members);
    List<ServiceLink> links = new ArrayList<>();
    for (Service member : members) {
      near.addAll(main.neighboursOf(member));
      links.addAll(main.linksOf(member));
    }
    var graph = new ServiceNetwork(List.copyOf(near), links.stream().distinct().toList());
    boolean fitsUnfolded = draft(graph, List.of(), List.of(), FEWEST_CARDS).fits();
    List<Domain> others =
        folded.stream().filter(other -> !fitsUnfolded && !other.equals(domain)).toList();
    return diagram(
        OutputPaths.systemDiagram(domain),
        "Services of " + domain.name(),
        graph,
        fitted(graph, others, List.of(), members),
        "Only the links of this domain's services are drawn"
            + (band.isEmpty() ? "" : ", without the shared infrastructure"));
  }

  /**
   * Returns a draft that fits. The zones shrink first, and then the services with the fewest links
   * are left out, the preferred ones last.
   */
  private Draft fitted(
      ServiceNetwork graph, List<Domain> folded, List<Service> shared, List<Service> preferred) {
    Draft draft = draft(graph, folded, shared, MOST_CARDS);
    for (int cards = MOST_CARDS - 1; cards >= FEWEST_CARDS && !draft.fits(); cards--) {
      draft = draft(graph, folded, shared, cards);
    }
    if (draft.fits()) {
      return draft;
    }
    Map<String, Integer> linkCounts = new HashMap<>();
    graph
        .services()
        .forEach(service -> linkCounts.put(service.id(), graph.linksOf(service).size()));
    List<Service> leastNeededFirst = new ArrayList<>(graph.services());
    leastNeededFirst.sort(
        Comparator.<Service, Boolean>comparing(Set.copyOf(preferred)::contains)
            .thenComparing(service -> boxes.domainOf(service).filter(folded::contains).isPresent())
            .thenComparing(Service::isOwn)
            .thenComparing(service -> linkCounts.getOrDefault(service.id(), 0)));
    // A binary search finds the fewest services to leave out, since each draft takes a while.
    int tooFew = 0;
    int enough = leastNeededFirst.size();
    while (enough - tooFew > 1) {
      int count = (tooFew + enough) / 2;
      if (draft(without(graph, leastNeededFirst.subList(0, count)), folded, shared, FEWEST_CARDS)
          .fits()) {
        enough = count;
      } else {
        tooFew = count;
      }
    }
    return draft(without(graph, leastNeededFirst.subList(0, enough)), folded, shared, FEWEST_CARDS);
  }

  private static ServiceNetwork without(ServiceNetwork graph, List<Service> leftOut) {
    return graph.only(Predicate.not(Set.copyOf(leftOut)::contains)).withoutUnused();
  }

  private Draft draft(
      ServiceNetwork graph, List<Domain> folded, List<Service> shared, int mostCards) {
    var parts = new SystemNodes(graph, boxes, folded, mostCards);
    Map<String, String> nodeByService = parts.nodeByService();
    List<DiagramNode> nodes = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    Arrow.Kind visit = entrances.likely() ? Arrow.Kind.TALKS : Arrow.Kind.CALL;
    entrances.services().stream()
        .flatMap(service -> Stream.ofNullable(nodeByService.get(service.id())))
        .distinct()
        .forEach(id -> arrows.add(new Arrow(PEOPLE, id, visit, "", 0)));
    if (!arrows.isEmpty()) {
      nodes.add(Box.of(PEOPLE, Box.Style.TEXT, "Users", "", null, "").withIcon("user"));
    }
    nodes.addAll(parts.nodes());
    arrows.addAll(SystemArrows.of(graph.links(), nodeByService));
    if (!shared.isEmpty()) {
      List<DiagramNode> cards = parts.cards(BAND, shared, this::bandCard);
      nodes.add(
          new Zone(
              BAND, "Shared infrastructure", "", cards, null, "", true, NodeStyle.NONE, false));
    }
    return new Draft(graph, nodes, arrows, parts.withoutCard());
  }

  private Box bandCard(Service service) {
    return boxes.bandCard(service, SharedInfrastructure.usersOf(whole, service).size());
  }

  private Diagram diagram(
      String name, String title, ServiceNetwork wanted, Draft draft, String note) {
    List<Arrow> arrows = SystemArrows.limited(draft.arrows(), MOST_ARROWS);
    List<Service> leftOut = new ArrayList<>(wanted.services());
    leftOut.removeAll(draft.graph().services());
    leftOut.addAll(draft.withoutCard());
    List<Diagram.LegendEntry> legend = new ArrayList<>(SystemArrows.legend(arrows));
    List<Service> shown = new ArrayList<>(draft.graph().services());
    shown.addAll(name.equals(OutputPaths.SYSTEM) ? band : List.of());
    List<Diagram.LegendEntry> colours =
        Legend.of(
            List.of(), index, shown.stream().flatMap(service -> boxes.domainOf(service).stream()));
    // A single colour tells nothing apart, and a lone program holds many domains besides its
    // largest.
    legend.addAll(colours.size() > 1 ? colours : List.of());
    String caption =
        FactPhrases.caption(
            FactPhrases.shown(arrows.size(), draft.arrows().size(), "arrow"),
            named("no room for ", leftOut),
            note);
    return new Diagram(
        name,
        Diagram.Kind.SYSTEM,
        title,
        "What runs, and what it talks to",
        English.capitalized(caption),
        draft.nodes(),
        arrows,
        legend);
  }

  private static String named(String reason, List<Service> services) {
    return services.isEmpty()
        ? ""
        : reason + English.list(ServiceBoxes.names(services), MOST_NAMES_IN_CAPTION);
  }
}
