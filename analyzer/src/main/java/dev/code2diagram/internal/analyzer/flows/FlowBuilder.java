package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.data.FileStorage;
import dev.code2diagram.internal.analyzer.frameworks.data.StoreClients;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.topology.Topology;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.Words;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds one flow for each entry point, following calls as deep as keeps the flow readable. */
public final class FlowBuilder {

  private final RecogniserContext context;
  private final FlowTracer.Surroundings surroundings;
  private final Topology topology;
  private final List<HttpRoute> routes;
  private final List<EntryTrigger> triggers;

  /** Where a flow starts, and how it is called. Its id is made from {@code name}. */
  private record Start(BoundMethod entry, BoundType on, String caller, String title, String name) {}

  public FlowBuilder(
      RecogniserContext context, Recognition found, Topology topology, List<Entity> tables) {
    this.context = context;
    this.topology = topology;
    this.routes = found.routes();
    this.triggers = found.triggers();
    IdentityHashMap<BodyStep.Invoke, Optional<ExternalCall>> effects = new IdentityHashMap<>();
    found.calls().forEach(call -> effects.putIfAbsent(call.call(), Optional.of(call.effect())));
    var stores =
        new StoreClients(
            context,
            tables,
            topology.systems().stream().map(OutsideSystem::id).collect(Collectors.toSet()));
    var django = new DjangoConventions(context);
    this.surroundings =
        new FlowTracer.Surroundings(
            context,
            new ImplementationResolver(context.program()),
            new IndirectCalls(context.program()),
            call -> {
              synchronized (effects) {
                return effects
                    .computeIfAbsent(
                        call,
                        key ->
                            Optional.<ExternalCall>ofNullable(django.effectOf(call))
                                .or(() -> Optional.ofNullable(stores.effectOf(call))))
                    .orElse(null);
              }
            },
            topology,
            triggers,
            routes.stream().map(route -> route.handler().id()).collect(Collectors.toSet()),
            triggers.stream()
                .filter(
                    trigger ->
                        trigger.kind() == EntryPoint.Kind.LOOP
                            || trigger.kind() == EntryPoint.Kind.CONNECTION)
                .map(trigger -> trigger.handler().id())
                .collect(Collectors.toSet()));
  }

  /** Returns the flows of all entry points. A handler with several routes gets one flow. */
  public List<Flow> all() {
    Set<List<String>> seen = new HashSet<>();
    List<Start> starts = new ArrayList<>();
    for (HttpRoute route : routes) {
      if (seen.add(List.of(route.controller().id(), route.handler().id()))) {
        starts.add(startOf(route));
      }
    }
    triggers.forEach(trigger -> starts.add(startOf(trigger)));
    Set<String> taken = new HashSet<>();
    List<Map.Entry<String, Start>> named =
        starts.stream().map(start -> Map.entry(Words.unique(slugOf(start), taken), start)).toList();
    return Workers.map(named, start -> follow(start.getValue(), start.getKey()));
  }

  /**
   * Returns the flow of the method that a user names. If that is an entry point, it keeps its
   * title.
   */
  public Flow of(String methodName) {
    BoundMethod entry = MethodSearch.findWithBody(context.program(), methodName);
    for (HttpRoute route : routes) {
      if (route.handler().equals(entry)) {
        return follow(startOf(route));
      }
    }
    EntryTrigger plain = EntryTrigger.of(EntryPoint.Kind.API, Ids.shortName(entry.id()), entry);
    return follow(
        startOf(
            triggers.stream()
                .filter(trigger -> trigger.handler().equals(entry))
                .findFirst()
                .orElse(plain)));
  }

  private Start startOf(HttpRoute route) {
    String first = route.method() + " " + route.path();
    // A form's handler only shows the form on GET, and does the work of its flow on POST.
    boolean isForm =
        route.method().equals("GET")
            && !route.handler().name().equalsIgnoreCase("get")
            && routes.stream()
                .anyMatch(
                    other ->
                        other.method().equals("POST")
                            && other.path().equals(route.path())
                            && other.handler().equals(route.handler()));
    return new Start(
        route.handler(),
        route.controller(),
        "Client",
        isForm ? "POST " + route.path() : first,
        first);
  }

  private Start startOf(EntryTrigger trigger) {
    BoundMethod handler = trigger.handler();
    String caller =
        switch (trigger.kind()) {
          case MESSAGE -> topology.nameOf(trigger.broker());
          case EVENT -> "Event";
          case RPC, GRAPHQL, PROCEDURE -> "Client";
          case SCHEDULE -> "Scheduler";
          case LOOP -> Flow.BACKGROUND;
          case CONNECTION -> Flow.PEER;
          case COMMAND, MAIN -> "User";
          case API, CONFIGURED -> "Caller";
        };
    String title =
        switch (trigger.kind()) {
          case MESSAGE, EVENT -> "On " + trigger.label();
          case RPC -> "gRPC " + trigger.label();
          case GRAPHQL -> "GraphQL " + trigger.label();
          case PROCEDURE -> "tRPC " + trigger.label();
          case COMMAND -> "Command " + trigger.label();
          case SCHEDULE, LOOP, CONNECTION, MAIN, API, CONFIGURED -> Ids.shortName(handler.id());
        };
    return new Start(handler, context.program().ownerOf(handler), caller, title, title);
  }

  private static String slugOf(Start start) {
    String slug =
        String.join("-", Words.lowerCase(start.name()))
            .replaceAll("[^a-z0-9-]", "")
            .replaceAll("^(.{70}).*", "$1")
            .replaceAll("^-+|-+$", "");
    return slug.isEmpty() ? "flow" : slug;
  }

  private Flow follow(Start start) {
    return follow(start, slugOf(start));
  }

  private Flow follow(Start start, String id) {
    BoundMethod entry = start.entry();
    FlowTracer walk = new FlowTracer(surroundings).run(entry, start.on());
    // The files that a command or a job writes are its output or its log, and no store.
    boolean isRequest = surroundings.routeHandlers().contains(entry.id());
    List<Flow.Step> all =
        walk.steps().stream().filter(step -> isRequest || !FileStorage.isWrite(step)).toList();
    List<Flow.Step> steps = FlowPruner.shortened(all);
    return new Flow(
        id,
        entry.id(),
        start.caller(),
        start.title(),
        FlowLabels.returnsAHandler(entry) ? "" : FlowLabels.ofResult(entry.result()),
        walk.wasCut() || steps.size() < all.size(),
        steps);
  }
}
