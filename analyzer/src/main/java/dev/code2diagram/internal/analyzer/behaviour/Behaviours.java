package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.JpaEntities;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognisers;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.analyzer.sql.MyBatisMappers;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.StateMachine;
import dev.code2diagram.internal.model.ThrownException;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Workers;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The behaviour of a bound program, top to bottom. */
public final class Behaviours {
  private Behaviours() {}

  /**
   * Finds everything.
   *
   * @param onlyFlow a method such as {@code Cart#add}, to follow in place of the entry points; or
   *     empty
   */
  public static Behaviour of(
      Program program,
      List<Call> calls,
      ResourceFiles resources,
      List<BuildModule> modules,
      List<Evidence> entryPoints,
      String onlyFlow) {
    var context =
        new RecogniserContext(
            program,
            ApplicationSettings.read(resources),
            resources,
            modules,
            MyBatisMappers.read(resources));
    // These need nothing of the rest.
    Supplier<List<Call>> sortedCalls = Workers.meanwhile(() -> sorted(calls));
    Supplier<List<StateMachine>> states = Workers.meanwhile(() -> StateMachineDetector.of(context));
    Supplier<List<ThrownException>> failures =
        Workers.meanwhile(() -> ExceptionCollector.of(context));
    Supplier<List<Setting>> settings = Workers.meanwhile(() -> SettingCollector.of(context));
    var jpa = new JpaEntities(program);
    Supplier<List<Entity>> entities = Workers.meanwhile(() -> EntityCollector.of(context, jpa));
    Supplier<List<ExternalCallIndex.Found>> calledOut =
        Workers.meanwhile(() -> ExternalCallIndex.find(context, jpa.tableByType()));
    List<HttpRoute> routes = Recognisers.routes(context);
    List<EntryTrigger> found =
        LibraryEntryPoints.complete(Recognisers.triggers(context), routes, program);
    List<EntryTrigger> triggers = withNamed(found, entryPoints, context);
    var effects =
        new ExternalCallIndex(
            calledOut.get(),
            found.stream().noneMatch(trigger -> trigger.kind() == EntryPoint.Kind.API)
                || !context.configuration().entries().isEmpty());
    var outside = new ExternalSystemDetector(context, effects, routes, triggers);
    var payloads = new PayloadCollector(program);
    var flows = new FlowBuilder(context, effects, outside, triggers);

    return new Behaviour(
        sortedCalls.get(),
        routes.stream().map(payloads::endpoint).distinct().toList(),
        triggers.stream()
            .map(
                trigger ->
                    new EntryPoint(
                        trigger.kind(),
                        trigger.label(),
                        trigger.handler().id(),
                        program.fileOf(trigger.handler()),
                        trigger.line()))
            .toList(),
        onlyFlow.isEmpty()
            ? flows.all(routes)
            : List.of(flows.of(MethodSearch.find(program, onlyFlow), routes)),
        entities.get(),
        payloads.all(),
        states.get(),
        failures.get(),
        settings.get(),
        outside.systems(),
        outside.connections());
  }

  private static List<Call> sorted(List<Call> calls) {
    return calls.stream()
        .distinct()
        .sorted(
            Comparator.comparing(Call::from).thenComparingInt(Call::line).thenComparing(Call::to))
        .toList();
  }

  /** What the user names comes first, and replaces our guesses at a library's entry points. */
  private static List<EntryTrigger> withNamed(
      List<EntryTrigger> found, List<Evidence> names, RecogniserContext context) {
    Set<EntryTrigger> named = new LinkedHashSet<>();
    for (Evidence name : names) {
      try {
        BoundMethod method =
            FlowBuilder.withBody(
                MethodSearch.find(context.program(), name.member()), context.program());
        named.add(EntryTrigger.of(EntryPoint.Kind.CONFIGURED, Ids.brief(method.id()), method));
      } catch (InputException e) {
        context
            .resources()
            .findings()
            .warn(name.file(), name.line(), String.valueOf(e.getMessage()));
      }
    }
    return Stream.concat(
            named.stream(),
            found.stream()
                .filter(trigger -> named.isEmpty() || trigger.kind() != EntryPoint.Kind.API))
        .toList();
  }
}
