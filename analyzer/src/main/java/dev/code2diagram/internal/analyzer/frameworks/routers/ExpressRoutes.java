package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.MainFunctions;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the routes of Express, and the call of {@code listen} that starts its server. */
public final class ExpressRoutes extends ScriptRouterRecogniser implements Recogniser.OfTriggers {
  public ExpressRoutes() {
    super(
        "express(-promise-router)?(\\.(Router|Express|Application|IRouter|default))?",
        "express",
        "express-promise-router");
  }

  @Override
  void read(BodyStep.Invoke call, RouterGraph.Site site) {
    String verb = verbOf(call.name());
    if (verb != null
        && !call.arguments().isEmpty()
        && call.chain().stream().anyMatch(link -> groupPrefix(link) != null)) {
      // In router.route("/a").get(handler), the path is that of the group.
      if (!verb.equals("ANY") || !isFollowedInItsChain(call, site.method)) {
        site.addRoute(verb, null, lastArgument(call));
      }
    } else {
      super.read(call, site);
    }
  }

  /** An {@code all} that other handlers of its route follow is their middleware. */
  private static boolean isFollowedInItsChain(BodyStep.Invoke call, BoundMethod method) {
    return method.invocations().stream()
        .anyMatch(
            later ->
                verbOf(later.name()) != null
                    && later.receiver() != null
                    && call.equals(later.receiver().call()));
  }

  @Override
  @Nullable Expression groupPrefix(BodyStep.Invoke call) {
    return call.name().equals("route") ? call.argument(0) : null;
  }

  @Override
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return super.returnsItsRouter(call) || call.name().matches("set|enable|disable");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    List<EntryTrigger> mains = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      method.invocations().stream()
          .filter(call -> call.name().equals("listen") && !call.arguments().isEmpty())
          .filter(call -> !routers(call.receiver(), Trail.START, true).isEmpty())
          .limit(1)
          .forEach(
              call ->
                  mains.add(
                      MainFunctions.trigger(
                          mainOf(method, call, context.program()),
                          call.line(),
                          context.program())));
    }
    return mains.stream();
  }

  /** Top-level code has no function around it, so it gets one that is called "main". */
  private static BoundMethod mainOf(BoundMethod method, BodyStep.Invoke listen, Program program) {
    if (!method.name().equals(BoundMethod.INITIALIZER)) {
      return method;
    }
    BoundMethod main =
        BoundMethod.ofInlineCode(
            method.owner(), "main", listen.line(), List.of(), method.body(), "");
    return program.method(main.id()).orElse(main);
  }

  @Override
  String applicationType() {
    return "express|Express|Application|default";
  }
}
