package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.Configuration;
import dev.code2diagram.internal.analyzer.frameworks.Context;
import dev.code2diagram.internal.analyzer.frameworks.Jpa;
import dev.code2diagram.internal.analyzer.frameworks.Recognisers;
import dev.code2diagram.internal.analyzer.frameworks.Route;
import dev.code2diagram.internal.analyzer.frameworks.Trigger;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.Program;
import dev.code2diagram.internal.analyzer.layout.Resources;
import dev.code2diagram.internal.analyzer.sql.MapperFiles;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Failure;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.StateMachine;
import dev.code2diagram.internal.model.Workers;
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
      Resources resources,
      List<BuildModule> modules,
      List<Evidence> entryPoints,
      String onlyFlow) {
    var context =
        new Context(
            program,
            Configuration.read(resources),
            resources,
            modules,
            MapperFiles.read(resources));
    // These need nothing of the rest.
    Supplier<List<Call>> sortedCalls = Workers.meanwhile(() -> sorted(calls));
    Supplier<List<StateMachine>> states = Workers.meanwhile(() -> StateMachines.of(context));
    Supplier<List<Failure>> failures = Workers.meanwhile(() -> Failures.of(context));
    Supplier<List<Setting>> settings = Workers.meanwhile(() -> SettingReaders.of(context));
    var jpa = new Jpa(program);
    Supplier<List<Entity>> entities = Workers.meanwhile(() -> Entities.of(context, jpa));
    Supplier<List<Effects.Found>> calledOut =
        Workers.meanwhile(() -> Effects.find(context, jpa.tableByType()));
    List<Route> routes = Recognisers.routes(context);
    List<Trigger> found = LibraryEntries.complete(Recognisers.triggers(context), routes, program);
    List<Trigger> triggers = withNamed(found, entryPoints, context);
    var effects =
        new Effects(
            calledOut.get(),
            found.stream().noneMatch(trigger -> trigger.kind() == EntryPoint.Kind.API)
                || !context.configuration().entries().isEmpty());
    var outside = new Outside(context, effects, routes, triggers);
    var payloads = new Payloads(program);
    var flows = new Flows(context, effects, outside, triggers);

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
  private static List<Trigger> withNamed(
      List<Trigger> found, List<Evidence> names, Context context) {
    Set<Trigger> named = new LinkedHashSet<>();
    for (Evidence name : names) {
      try {
        BoundMethod method =
            Flows.withBody(MethodSearch.find(context.program(), name.member()), context.program());
        named.add(Trigger.of(EntryPoint.Kind.CONFIGURED, Ids.brief(method.id()), method));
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
