package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.flows.FlowBuilder;
import dev.code2diagram.internal.analyzer.flows.LibraryEntryPoints;
import dev.code2diagram.internal.analyzer.flows.MethodSearch;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.LibraryUsage;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.clients.UnreadBrokerClients;
import dev.code2diagram.internal.analyzer.frameworks.data.FileStorage;
import dev.code2diagram.internal.analyzer.frameworks.data.JpaEntities;
import dev.code2diagram.internal.analyzer.frameworks.data.MappingNames;
import dev.code2diagram.internal.analyzer.frameworks.data.RepositoryAggregates;
import dev.code2diagram.internal.analyzer.frameworks.data.UnlistedTables;
import dev.code2diagram.internal.analyzer.languages.LinkedCode;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.project.ModuleRelations;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.analyzer.sql.MyBatisMappers;
import dev.code2diagram.internal.analyzer.topology.Topology;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.StateMachine;
import dev.code2diagram.internal.model.ThrownException;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Works out what the code does when it runs. It applies the recognisers to the program, and then
 * joins what they found, once for all languages.
 *
 * @param namedEntryPoints the methods that the user wants followed, each with the place that names
 *     it
 * @param onlyFlow one method such as {@code Cart#add} to follow in place of all entry points, or an
 *     empty string
 */
public record BehaviourAnalysis(
    LinkedCode code,
    ProjectLayout layout,
    ResourceFiles resources,
    List<Evidence> namedEntryPoints,
    String onlyFlow) {

  /**
   * The behaviour, and the model's types with the stereotypes and handlers that recognition gave
   * them.
   */
  public record Result(Behaviour behaviour, List<CodeType> types) {}

  public Result run() {
    return Workers.runWithLargeStack(this::analyze);
  }

  private Result analyze() {
    Supplier<List<Call>> calls = Workers.startInBackground(this::sortedCalls);
    var program = new Program(code.types(), code.imports());
    var relations = new ModuleRelations(layout.modules());
    var usage = new LibraryUsage(layout, program);
    ApplicationSettings properties = ApplicationSettings.read(resources, relations);
    Program withJpa = program.restrictedTo(usage.modulesUsing(JpaEntities.LIBRARIES));
    var mapping =
        new JpaEntities(
            withJpa,
            type -> MappingNames.of(type, usage, properties),
            RepositoryAggregates.of(withJpa, usage, resources.diagnostics()));
    var context =
        new RecogniserContext(
            program,
            usage,
            properties,
            resources,
            layout.modules(),
            relations,
            MyBatisMappers.read(resources),
            mapping.tableByType());

    // These need nothing that the recognisers find, so they run beside them.
    RecogniserContext onJvm = context.restrictedTo(Libraries.onJvm());
    Supplier<List<StateMachine>> states =
        Workers.startInBackground(() -> StateMachineDetector.of(onJvm));
    Supplier<List<ThrownException>> exceptions =
        Workers.startInBackground(() -> ExceptionCollector.of(onJvm));
    RecogniserContext inAnyLanguage = context;
    Supplier<List<Setting>> settings =
        Workers.startInBackground(() -> SettingCollector.of(inAnyLanguage));
    List<Entity> mapped =
        Stream.concat(
                mapping.entities(resources.diagnostics()).stream(),
                new TableRecognisers().tables(context).stream())
            .toList();
    context = context.withTables(mapped);
    Recognition found = new Recognisers(context).run();
    RecogniserContext whole = context;
    Supplier<List<Entity>> entities =
        Workers.startInBackground(() -> EntityTableMerger.of(whole, mapped));
    var annotator = new TypeAnnotator(found);
    List<BoundType> types = code.types().stream().map(annotator::annotate).toList();
    if (annotator.addsMethods()) {
      context = context.with(new Program(types, code.imports()));
    }
    List<EntryTrigger> guessed = LibraryEntryPoints.complete(found, context.program());
    List<EntryTrigger> triggers = withNamedEntryPoints(guessed, context.program());
    boolean isLibrary = LibraryEntryPoints.isJvmLibrary(found.routes(), guessed, context);
    found =
        new Recognition(
            found.routes(),
            triggers,
            isLibrary ? withoutVagueRequests(found.calls()) : found.calls());

    var topology = new Topology(context, found, layout.name(), code.dependencies());
    var flows = new FlowBuilder(context, found, topology, entities.get());
    List<Flow> traced = onlyFlow.isEmpty() ? flows.all() : List.of(flows.of(onlyFlow));
    var payloads = new PayloadCollector(context.program(), properties);
    List<Evidence> fileWrites = FileStorage.placesIn(context);
    var behaviour =
        new Behaviour(
            calls.get(),
            found.routes().stream().map(payloads::endpoint).distinct().toList(),
            triggers.stream().map(trigger -> entryPoint(trigger, program)).toList(),
            traced,
            entities.get(),
            payloads.all(),
            states.get(),
            exceptions.get(),
            settings.get(),
            Stream.concat(
                    topology.systems().stream(),
                    FileStorage.systemOf(traced, fileWrites, !found.routes().isEmpty()))
                .sorted(Comparator.comparing(OutsideSystem::id))
                .toList(),
            topology.connections(),
            topology.services(),
            topology.links(),
            fileWrites);
    UnreadLibraries.report(context, found, behaviour.entities());
    UnlistedTables.report(resources.diagnostics(), traced, behaviour.entities());
    UnreadRouteTables.report(context, found);
    UnreadRouteCalls.report(context, found);
    UnreadBrokerClients.report(context);
    return new Result(behaviour, types.stream().map(BoundType::model).toList());
  }

  private List<Call> sortedCalls() {
    return code.calls().stream()
        .distinct()
        .sorted(
            Comparator.comparing(Call::from).thenComparingInt(Call::line).thenComparing(Call::to))
        .toList();
  }

  /** A library that builds requests to no host in particular talks to no system. */
  private static List<Recognition.FoundCall> withoutVagueRequests(
      List<Recognition.FoundCall> calls) {
    return calls.stream()
        .filter(
            call ->
                !(call.effect() instanceof ExternalCall.Request request
                    && request.host().isEmpty()))
        .toList();
  }

  private static EntryPoint entryPoint(EntryTrigger trigger, Program program) {
    BoundMethod handler = trigger.handler();
    return new EntryPoint(
        trigger.kind(), trigger.label(), handler.id(), program.fileOf(handler), trigger.line());
  }

  /**
   * The methods that the user names come first, and replace our guesses at a library's entry
   * points.
   */
  private List<EntryTrigger> withNamedEntryPoints(List<EntryTrigger> found, Program program) {
    Set<EntryTrigger> named = new LinkedHashSet<>();
    for (Evidence name : namedEntryPoints) {
      try {
        BoundMethod method = MethodSearch.findWithBody(program, name.member());
        named.add(EntryTrigger.of(EntryPoint.Kind.CONFIGURED, Ids.shortName(method.id()), method));
      } catch (InputException e) {
        resources.diagnostics().warn(name.file(), name.line(), String.valueOf(e.getMessage()));
      }
    }
    List<EntryTrigger> triggers = new ArrayList<>(named);
    found.stream()
        .filter(trigger -> named.isEmpty() || trigger.kind() != EntryPoint.Kind.API)
        .forEach(triggers::add);
    return triggers;
  }
}
