package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One flow for each entry point, followed as deep as stays within a readable length. */
final class FlowBuilder {
  private static final int MAX_DEPTH = 10;
  private static final int LEAST_DEPTH = 4;
  private static final int COMFORTABLE_STEPS = 200;

  private final RecogniserContext context;
  private final FlowTracer.Surroundings surroundings;
  private final ExternalSystemDetector outside;
  private final List<EntryTrigger> triggers;
  private final Set<String> ids = new HashSet<>();

  FlowBuilder(
      RecogniserContext context,
      ExternalCallIndex effects,
      ExternalSystemDetector outside,
      List<EntryTrigger> triggers) {
    this.context = context;
    this.outside = outside;
    this.triggers = triggers;
    this.surroundings =
        new FlowTracer.Surroundings(
            context, new ImplementationResolver(context.program()), effects, outside, triggers);
  }

  List<Flow> all(List<HttpRoute> routes) {
    Set<List<String>> seen = new HashSet<>();
    return Stream.concat(
            routes.stream()
                .filter(route -> seen.add(List.of(route.controller().id(), route.handler().id())))
                .map(this::of),
            triggers.stream().map(this::of))
        .toList();
  }

  /** The method, or its only implementation. */
  static BoundMethod withBody(BoundMethod method, Program program) {
    List<BoundMethod> implementations =
        method.hasBody()
            ? List.of(method)
            : program.subtypes(method.owner()).stream()
                .flatMap(type -> type.methods().stream())
                .filter(own -> own.hasBody() && own.overrides().contains(method.id()))
                .toList();
    if (implementations.size() != 1) {
      throw new InputException(
          method.id()
              + " has no body"
              + (implementations.isEmpty()
                  ? " and no implementation in the repository"
                  : "; name one of "
                      + English.list(implementations.stream().map(BoundMethod::id).toList(), 8)));
    }
    return implementations.get(0);
  }

  /** Any method; an entry point keeps its title. */
  Flow of(BoundMethod method, List<HttpRoute> routes) {
    BoundMethod entry = withBody(method, context.program());
    return routes.stream()
        .filter(route -> route.handler().equals(entry))
        .findFirst()
        .map(this::of)
        .orElseGet(
            () ->
                of(
                    triggers.stream()
                        .filter(trigger -> trigger.handler().equals(entry))
                        .findFirst()
                        .orElse(
                            EntryTrigger.of(EntryPoint.Kind.API, Ids.brief(entry.id()), entry))));
  }

  private Flow of(HttpRoute route) {
    return follow(
        route.handler(), route.controller(), "Client", route.method() + " " + route.path());
  }

  private Flow of(EntryTrigger trigger) {
    BoundMethod handler = trigger.handler();
    String caller =
        switch (trigger.kind()) {
          case MESSAGE -> outside.nameOf(trigger.broker());
          case EVENT -> "Event";
          case SCHEDULE -> "Scheduler";
          case COMMAND, MAIN -> "User";
          case API, CONFIGURED -> "Caller";
        };
    String title =
        switch (trigger.kind()) {
          case MESSAGE, EVENT -> "On " + trigger.label();
          case COMMAND -> "Command " + trigger.label();
          case SCHEDULE, MAIN, API, CONFIGURED -> Ids.brief(handler.id());
        };
    return follow(handler, context.program().ownerOf(handler), caller, title);
  }

  private Flow follow(BoundMethod entry, BoundType on, String caller, String title) {
    FlowTracer walk = new FlowTracer(surroundings, MAX_DEPTH).run(entry, on);
    for (int depth = MAX_DEPTH - 2;
        depth >= LEAST_DEPTH && walk.steps().size() > COMFORTABLE_STEPS;
        depth -= 2) {
      walk = new FlowTracer(surroundings, depth).run(entry, on);
    }
    String slug =
        String.join("-", Words.lowerCase(title))
            .replaceAll("[^a-z0-9-]", "")
            .replaceAll("^(.{70}).*", "$1")
            .replaceAll("^-+|-+$", "");
    String id = Words.unique(slug.isEmpty() ? "flow" : slug, ids);
    return new Flow(
        id,
        entry.id(),
        caller,
        title,
        FlowTracer.shown(entry.result()),
        walk.wasCut(),
        walk.steps());
  }
}
