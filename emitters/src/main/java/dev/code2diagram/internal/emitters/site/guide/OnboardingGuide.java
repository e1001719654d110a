package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.CycleView;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.DomainConcepts;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.SystemChangeView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Answers the questions about a codebase that both the site and the Markdown pages ask. It is
 * thread-safe.
 */
public final class OnboardingGuide {
  /** The limit on the flows that get a walkthrough, besides the main flows. */
  public static final int MOST_WALKTHROUGHS = 1000;

  private static final int MOST_LISTED = 8;
  private static final Pattern DEPRECATING = Pattern.compile("(?i)(^|[(\\[]|\\bis )deprecated\\b");

  /** The pages about data select their diagrams by kind, and not by name. */
  private static final Set<Diagram.Kind> PLACED_KINDS =
      Set.of(Diagram.Kind.ENTITIES, Diagram.Kind.DATA_FLOW, Diagram.Kind.STATES);

  public final CodebaseIndex index;
  public final Codebase codebase;
  public final OnboardingInfo onboarding;
  public final RunningSystem system;
  public final ServiceContents serviceContents;
  public final Glossary glossary;
  public final TypeDescriptions descriptions;
  public final CodeNames names;
  public final CodeDuties duties;
  public final CrossingCalls calls;

  /** The flows that have a diagram file, the most informative first. */
  public final List<Flow> mainFlows;

  /** The flows that have a walkthrough page, in the model's order. */
  public final List<Flow> flows;

  private final Map<String, List<Flow>> flowsByEntry;
  private final Map<String, Set<String>> storesByTable = new HashMap<>();
  private final Set<String> placedDiagrams;
  private final Map<String, DocumentQuote> quotesBySetting = new HashMap<>();

  public OnboardingGuide(CodebaseIndex index, OnboardingInfo onboarding) {
    this.index = index;
    this.codebase = index.codebase();
    this.onboarding = onboarding;
    onboarding.settingDescriptions().forEach(quote -> quotesBySetting.put(quote.topic(), quote));
    this.system = new RunningSystem(index);
    this.serviceContents = new ServiceContents(index, system.own());
    this.mainFlows = index.mainFlows();
    var concepts = new DomainConcepts(index, index.memberUsage());
    var comments = new DocComments(index);
    this.names = new CodeNames(index);
    this.duties = new CodeDuties(index);
    this.calls = new CrossingCalls(index, concepts);
    this.glossary = new Glossary(index, concepts, comments, onboarding);
    this.descriptions = new TypeDescriptions(this, comments, concepts);
    this.placedDiagrams = placedDiagrams(index, mainFlows);
    List<Flow> all = codebase.behaviour().flows();
    Set<String> kept =
        Stream.concat(
                mainFlows.stream(),
                all.stream()
                    .filter(FlowNarration::hasStory)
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
                      index.declared(Ids.owner(step.to())).isPresent() ? step.to() : step.from());
              Stream.of(step.detail().split(", ", -1))
                  .forEach(
                      table ->
                          storesByTable.computeIfAbsent(table, key -> new TreeSet<>()).add(store));
            });
  }

  /**
   * Returns the path of a handler's walkthrough, or an empty string if it has none. A handler that
   * several controllers inherit has a flow for each, and the title picks one.
   */
  public String walkthroughOf(String handler, String title) {
    List<Flow> own = flowsByEntry.getOrDefault(handler, List.of());
    return Stream.concat(own.stream().filter(flow -> flow.title().equals(title)), own.stream())
        .findFirst()
        .map(OutputPaths::walkthrough)
        .orElse("");
  }

  /** Returns what the authors say of a setting. */
  public Optional<DocumentQuote> descriptionOf(Setting setting) {
    return Optional.ofNullable(quotesBySetting.get(setting.key()));
  }

  /**
   * Tells whether a setting's description deprecates it, or only code for old settings reads it.
   */
  public boolean isDeprecated(Setting setting) {
    return descriptionOf(setting)
            .filter(quote -> DEPRECATING.matcher(quote.text()).find())
            .isPresent()
        || (!setting.readAt().isEmpty()
            && setting.readAt().stream()
                .map(Evidence::member)
                .allMatch(
                    reader ->
                        Deprecation.of(index, reader)
                            || Words.key(Ids.memberName(reader)).contains("deprecated")));
  }

  /**
   * Returns a sentence on what a request to an endpoint reads, writes and sends, if that is known.
   */
  public String effectsOf(Endpoint endpoint) {
    // A handler of both GET and POST has one flow, which is named for the request that changes
    // things.
    return flowsByEntry.getOrDefault(endpoint.handler(), List.of()).stream()
        .filter(flow -> flow.title().equals(endpoint.route()))
        // What a GET writes is mostly incidental, such as a lazy start-up, and needs its
        // walkthrough.
        .filter(
            flow ->
                !endpoint.method().equals("GET")
                    || flow.steps().stream().noneMatch(CallEffects::writes))
        .findFirst()
        .map(flow -> FlowNarration.describeEffects(index, flow))
        .orElse("");
  }

  /** Returns whether the type or member with this id is in the domain. */
  public boolean isIn(Domain domain, String id) {
    return index.domainOfId(id).filter(own -> own.id().equals(domain.id())).isPresent();
  }

  /** Returns the flows that start in a domain, with the main flows first. */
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
        .filter(entity -> index.domainOf(entity).filter(domain::equals).isPresent())
        .toList();
  }

  /**
   * Returns the other domains for which {@code usesWith} finds any uses, starting with the one that
   * has the most.
   */
  public List<Domain> neighbours(Domain domain, Function<Domain, List<TypeUsage>> usesWith) {
    return codebase.domains().stream()
        .filter(other -> !other.equals(domain) && !usesWith.apply(other).isEmpty())
        .sorted(Comparator.comparingInt(other -> -usesWith.apply(other).size()))
        .toList();
  }

  /** Returns whether a diagram is the entity or data flow diagram of this one domain. */
  public static boolean isAbout(Diagram diagram, Domain domain) {
    return switch (diagram.kind()) {
      case ENTITIES -> diagram.name().matches(OutputPaths.ENTITIES + "-" + domain.id() + "(--.*)?");
      case DATA_FLOW -> diagram.name().equals(OutputPaths.DATA_FLOW + "-" + domain.id());
      default -> false;
    };
  }

  /**
   * Returns one sentence on a domain's libraries and one on its outside systems, omitting either if
   * there are none.
   */
  public String describeTechnology(Domain domain) {
    List<String> technology =
        UsedTechnology.usedBy(index.typesOf(domain)).stream().map(UsedTechnology::name).toList();
    List<String> systems =
        codebase.behaviour().connections().stream()
            .filter(call -> !call.member().isEmpty() && isIn(domain, call.member()))
            .map(
                call ->
                    index
                        .system(call.to())
                        .map(OutsideSystem::name)
                        .orElseGet(() -> receiverOf(call)))
            .distinct()
            .toList();
    return ((technology.isEmpty()
                ? ""
                : "It is built on " + English.list(technology, MOST_LISTED) + ". ")
            + (systems.isEmpty() ? "" : "It talks to " + English.list(systems, MOST_LISTED) + "."))
        .strip();
  }

  /** Returns the domain that serves a request, or else the module that it goes to. */
  private String receiverOf(ModuleConnection call) {
    return codebase.behaviour().endpoints().stream()
        .filter(endpoint -> endpoint.route().equals(call.detail()))
        .flatMap(endpoint -> index.topLevelOf(Ids.owner(endpoint.handler())).stream())
        .filter(handler -> handler.module().equals(call.to()))
        .flatMap(handler -> index.domainOfId(handler.id()).stream())
        .findFirst()
        .map(Domain::name)
        .orElse(call.to());
  }

  /**
   * Returns the ids of the types that access a table: its repositories, and the types through which
   * a flow reaches it.
   */
  public List<String> accessorsOf(Entity entity) {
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
  private static Set<String> placedDiagrams(CodebaseIndex index, List<Flow> mainFlows) {
    Set<String> names =
        new HashSet<>(
            List.of(
                OutputPaths.SYSTEM,
                OutputPaths.OVERVIEW,
                OutputPaths.MIND_MAP,
                OutputPaths.MODULES,
                ChangeView.NAME,
                SystemChangeView.NAME));
    for (Domain domain : index.codebase().domains()) {
      index.sectionsOf(domain).forEach(section -> names.add(section.name));
      names.add(OutputPaths.classDiagram(domain));
      names.add(OutputPaths.systemDiagram(domain));
    }
    names.addAll(CycleView.drawn(index.codebase()).keySet());
    mainFlows.forEach(flow -> names.add(OutputPaths.flowDiagram(flow)));
    return names;
  }
}
