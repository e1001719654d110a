package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.Operand;
import dev.code2diagram.internal.analyzer.java.program.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Spring's functional routes: {@code route().GET("/a", handler::get)} and {@code route(GET("/a"),
 * …)}.
 */
final class RouterFunctions {
  private static final Set<String> NESTING = Set.of("path", "nest", "andNest");

  private RouterFunctions() {}

  static Stream<Route> routes(Context context) {
    return context
        .methods()
        .filter(method -> method.result().isNamed("RouterFunction"))
        .flatMap(method -> routes(context, method).stream());
  }

  private static List<Route> routes(Context context, BoundMethod method) {
    List<Step.Invoke> calls = method.invocations();
    IdentityHashMap<Step.Invoke, String> prefixes = new IdentityHashMap<>();
    // The largest nest is the outermost.
    calls.stream()
        .filter(call -> NESTING.contains(call.name()) && call.arguments().size() == 2)
        .sorted(Comparator.comparingInt(call -> -inside(call.arguments().get(1)).size()))
        .forEach(
            nest ->
                inside(nest.arguments().get(1))
                    .forEach(
                        call ->
                            prefixes.merge(
                                call, "/" + pathOf(nest.arguments().get(0)), String::concat)));

    List<Route> routes = new ArrayList<>();
    for (Step.Invoke call : calls) {
      if (!call.arguments().isEmpty()
          && call.arguments().get(call.arguments().size() - 1).isFunction()) {
        Optional<Step.Invoke> predicate =
            Route.VERBS.contains(call.name())
                ? Optional.of(call)
                : call.name().matches("route|andRoute")
                    ? inside(call.arguments().get(0)).stream()
                        .filter(inner -> Route.VERBS.contains(inner.name()))
                        .findFirst()
                    : Optional.empty();
        predicate.ifPresent(
            verb -> {
              BoundMethod handler =
                  inside(call.arguments().get(call.arguments().size() - 1)).stream()
                      .flatMap(inner -> context.program().method(inner.target()).stream())
                      .filter(
                          called ->
                              called.parameters().stream()
                                  .anyMatch(parameter -> parameter.type().isNamed("ServerRequest")))
                      .findFirst()
                      .orElse(method);
              String path =
                  !verb.arguments().isEmpty() && verb.arguments().get(0).type().isNamed("String")
                      ? verb.text(0)
                      : "";
              routes.add(
                  new Route(
                      verb.name(),
                      Route.join(prefixes.getOrDefault(call, ""), path),
                      context.program().ownerOf(handler),
                      handler,
                      false,
                      context.at(method, call.line())));
            });
      }
    }
    return routes;
  }

  private static String pathOf(Operand predicate) {
    return predicate.call() == null
        ? predicate.text()
        : inside(predicate).stream()
            .filter(call -> call.name().equals("path"))
            .map(call -> call.text(0))
            .findFirst()
            .orElse("");
  }

  /** The calls that an argument makes, each once. */
  private static List<Step.Invoke> inside(Operand argument) {
    Set<Step.Invoke> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Step.Invoke> found = new ArrayList<>();
    Consumer<Step> note =
        step -> {
          if (step instanceof Step.Invoke call && seen.add(call)) {
            found.add(call);
          }
        };
    Step.forEach(argument.steps(), note);
    for (Step.Invoke link :
        argument.call() == null ? List.<Step.Invoke>of() : argument.call().chain()) {
      note.accept(link);
      link.arguments().forEach(inner -> inside(inner).forEach(note));
    }
    return found;
  }
}
