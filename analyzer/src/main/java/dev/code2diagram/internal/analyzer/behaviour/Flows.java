package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.Context;
import dev.code2diagram.internal.analyzer.frameworks.Route;
import dev.code2diagram.internal.analyzer.frameworks.Trigger;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Program;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One flow for each entry point, followed as deep as stays within a readable length. */
final class Flows {
  private static final int MAX_DEPTH = 10;
  private static final int LEAST_DEPTH = 4;
  private static final int COMFORTABLE_STEPS = 200;

  private final Context context;
  private final FlowWalk.Surroundings surroundings;
  private final Outside outside;
  private final List<Trigger> triggers;
  private final Set<String> ids = new HashSet<>();

  Flows(Context context, Effects effects, Outside outside, List<Trigger> triggers) {
    this.context = context;
    this.outside = outside;
    this.triggers = triggers;
    this.surroundings =
        new FlowWalk.Surroundings(
            context, new Dispatch(context.program()), effects, outside, triggers);
  }

  List<Flow> all(List<Route> routes) {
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
                      + Prose.list(implementations.stream().map(BoundMethod::id).toList(), 8)));
    }
    return implementations.get(0);
  }

  /** Any method; an entry point keeps its title. */
  Flow of(BoundMethod method, List<Route> routes) {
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
                        .orElse(Trigger.of(EntryPoint.Kind.API, Ids.brief(entry.id()), entry))));
  }

  private Flow of(Route route) {
    return follow(
        route.handler(), route.controller(), "Client", route.method() + " " + route.path());
  }

  private Flow of(Trigger trigger) {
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
    FlowWalk walk = new FlowWalk(surroundings, MAX_DEPTH).run(entry, on);
    for (int depth = MAX_DEPTH - 2;
        depth >= LEAST_DEPTH && walk.steps().size() > COMFORTABLE_STEPS;
        depth -= 2) {
      walk = new FlowWalk(surroundings, depth).run(entry, on);
    }
    String slug =
        String.join("-", Words.lowerCase(title))
            .replaceAll("[^a-z0-9-]", "")
            .replaceAll("^(.{70}).*", "$1")
            .replaceAll("^-+|-+$", "");
    String id = Words.unique(slug.isEmpty() ? "flow" : slug, ids);
    return new Flow(
        id, entry.id(), caller, title, FlowWalk.shown(entry.result()), walk.wasCut(), walk.steps());
  }
}
