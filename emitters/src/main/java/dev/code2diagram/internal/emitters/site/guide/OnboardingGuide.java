package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.CycleView;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What both the site and the Markdown pages draw on. It may be used from any thread. */
public final class OnboardingGuide {
  /** Beyond the main flows, so many have a walkthrough. */
  public static final int MOST_WALKTHROUGHS = 1000;

  private static final int LISTED = 8;

  /** The pages about data select their diagrams by kind, and not by name. */
  private static final Set<Diagram.Kind> PLACED_KINDS =
      Set.of(Diagram.Kind.ENTITIES, Diagram.Kind.DATA_FLOW, Diagram.Kind.STATES);

  public final CodebaseIndex atlas;
  public final Codebase codebase;
  public final OnboardingInfo dossier;

  /** Those that have a diagram file, the best first. */
  public final List<Flow> mainFlows;

  /** Those that have a walkthrough, in the model's order. */
  public final List<Flow> flows;

  private final Map<String, List<Flow>> flowsByEntry;
  private final Map<String, Set<String>> storesByTable = new HashMap<>();
  private final Set<String> placedDiagrams;

  public OnboardingGuide(CodebaseIndex atlas, OnboardingInfo dossier) {
    this.atlas = atlas;
    this.codebase = atlas.codebase();
    this.dossier = dossier;
    this.mainFlows = SequenceView.mainFlows(atlas);
    this.placedDiagrams = placedDiagrams(atlas, mainFlows);
    List<Flow> all = codebase.behaviour().flows();
    Set<String> kept =
        Stream.concat(
                mainFlows.stream(),
                all.stream()
                    .sorted(Comparator.comparingInt(flow -> -flow.steps().size()))
                    .limit(MOST_WALKTHROUGHS))
            .map(Flow::id)
            .collect(Collectors.toSet());
    this.flows = all.stream().filter(flow -> kept.contains(flow.id())).toList();
    this.flowsByEntry = flows.stream().collect(Collectors.groupingBy(Flow::entry));
    all.stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> step.kind() == Flow.Kind.STORE)
        .forEach(
            step -> {
              String store =
                  Ids.owner(
                      atlas.declared(Ids.owner(step.to())).isPresent() ? step.to() : step.from());
              Stream.of(step.detail().split(", ", -1))
                  .forEach(
                      table ->
                          storesByTable.computeIfAbsent(table, key -> new TreeSet<>()).add(store));
            });
  }

  /**
   * A handler that several controllers inherit has a flow for each, told apart by the title. Empty
   * for none.
   */
  public String walkthroughOf(String handler, String title) {
    List<Flow> own = flowsByEntry.getOrDefault(handler, List.of());
    return Stream.concat(own.stream().filter(flow -> flow.title().equals(title)), own.stream())
        .findFirst()
        .map(OutputPaths::walkthrough)
        .orElse("");
  }

  /** Whether the type or member with this id is in the domain. */
  public boolean isIn(Domain domain, String id) {
    return atlas.domainOfId(id).filter(own -> own.id().equals(domain.id())).isPresent();
  }

  /** The main ones first. */
  public List<Flow> flowsOf(Domain domain) {
    Set<String> seen = new HashSet<>();
    return Stream.concat(
            mainFlows.stream(),
            flows.stream().sorted(Comparator.comparingInt(flow -> -flow.steps().size())))
        .filter(flow -> isIn(domain, flow.entry()) && seen.add(flow.id()))
        .toList();
  }

  public List<Entity> entitiesOf(Domain domain) {
    return codebase.behaviour().entities().stream()
        .filter(entity -> atlas.domainOf(entity).filter(domain::equals).isPresent())
        .toList();
  }

  /** The other domains that have such uses, the one with most first. */
  public List<Domain> neighbours(Domain domain, Function<Domain, List<TypeUsage>> usesWith) {
    return codebase.domains().stream()
        .filter(other -> !other.equals(domain) && !usesWith.apply(other).isEmpty())
        .sorted(Comparator.comparingInt(other -> -usesWith.apply(other).size()))
        .toList();
  }

  /** Whether a diagram shows nothing but the domain's own data, and their neighbours. */
  public static boolean isAbout(Diagram diagram, Domain domain) {
    return switch (diagram.kind()) {
      case ENTITIES -> diagram.name().matches(OutputPaths.ENTITIES + "-" + domain.id() + "(--.*)?");
      case DATA_FLOW -> diagram.name().equals(OutputPaths.DATA_FLOW + "-" + domain.id());
      default -> false;
    };
  }

  /** The libraries and outside systems of a domain, in a sentence each; empty for none. */
  public String needsOf(Domain domain) {
    List<String> technology =
        UsedTechnology.usedBy(atlas.typesOf(domain)).stream().map(UsedTechnology::name).toList();
    List<String> systems =
        codebase.behaviour().connections().stream()
            .filter(call -> !call.member().isEmpty() && isIn(domain, call.member()))
            .map(call -> atlas.system(call.to()).map(OutsideSystem::name).orElse(call.to()))
            .distinct()
            .toList();
    return ((technology.isEmpty()
                ? ""
                : "It is built on " + English.list(technology, LISTED) + ". ")
            + (systems.isEmpty() ? "" : "It talks to " + English.list(systems, LISTED) + "."))
        .strip();
  }

  /** The ids of its repositories, and of the types through which a flow reaches it. */
  public List<String> waysTo(Entity entity) {
    return Stream.concat(
            entity.repositories().stream(),
            storesByTable.getOrDefault(entity.table(), Set.of()).stream())
        .distinct()
        .toList();
  }

  /** Returns whether no page has a place for a diagram, so that it goes under "More diagrams". */
  public boolean isUnplaced(Diagram diagram) {
    return !PLACED_KINDS.contains(diagram.kind()) && !placedDiagrams.contains(diagram.name());
  }

  /** Returns the names of the diagrams that some page asks for by name. */
  private static Set<String> placedDiagrams(CodebaseIndex atlas, List<Flow> mainFlows) {
    Set<String> names =
        new HashSet<>(
            List.of(
                OutputPaths.OVERVIEW, OutputPaths.MIND_MAP, OutputPaths.MODULES, ChangeView.NAME));
    for (Domain domain : atlas.codebase().domains()) {
      atlas.sectionsOf(domain).forEach(section -> names.add(section.name));
      names.add(OutputPaths.classDiagram(domain));
    }
    names.addAll(CycleView.drawn(atlas.codebase()).keySet());
    mainFlows.forEach(flow -> names.add(OutputPaths.flowDiagram(flow)));
    return names;
  }
}
