package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Spring's functional routes: {@code route().GET("/a", handler::get)}, {@code route(GET("/a"), …)},
 * and Kotlin's {@code router { "/a".nest { GET("/b", handler::get) } }}.
 */
final class SpringFunctionalRoutes {
  private static final Set<String> NESTING = Set.of("path", "nest", "andNest");

  private SpringFunctionalRoutes() {}

  static Stream<HttpRoute> routes(RecogniserContext context) {
    return context
        .methods()
        .filter(
            method -> method.result().isNamed("RouterFunction") || usesKotlinsDsl(context, method))
        .flatMap(method -> routes(context, method).stream());
  }

  /** Such a function seldom declares its result. */
  private static boolean usesKotlinsDsl(RecogniserContext context, BoundMethod method) {
    return context.program().ownerOf(method).model().file().endsWith(".kt")
        && method.invocations().stream()
            .anyMatch(call -> call.name().matches("router|coRouter") && call.target().isEmpty());
  }

  private static List<HttpRoute> routes(RecogniserContext context, BoundMethod method) {
    List<BodyStep.Invoke> calls = method.invocations();
    IdentityHashMap<BodyStep.Invoke, String> prefixes = new IdentityHashMap<>();
    // The largest nest is the outermost.
    calls.stream()
        .filter(call -> NESTING.contains(call.name()) && !call.arguments().isEmpty())
        .filter(
            call ->
                call.arguments().size() == 2
                    || (call.receiver() != null && last(call).isFunction()))
        .sorted(Comparator.comparingInt(call -> -inside(last(call)).size()))
        .forEach(
            nest -> {
              // In Kotlin, the predicate is the receiver.
              String path =
                  pathOf(
                      nest.arguments().size() == 2
                          ? nest.arguments().get(0)
                          : Objects.requireNonNull(nest.receiver()));
              inside(last(nest)).forEach(call -> prefixes.merge(call, "/" + path, String::concat));
            });

    List<HttpRoute> routes = new ArrayList<>();
    for (BodyStep.Invoke call : calls) {
      if (!call.arguments().isEmpty() && last(call).isFunction()) {
        Optional<BodyStep.Invoke> predicate =
            HttpRoute.VERBS.contains(call.name())
                ? Optional.of(call)
                : call.name().matches("route|andRoute")
                    ? inside(call.arguments().get(0)).stream()
                        .filter(inner -> HttpRoute.VERBS.contains(inner.name()))
                        .findFirst()
                    : Optional.empty();
        predicate.ifPresent(
            verb -> {
              BoundMethod handler =
                  inside(last(call)).stream()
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
                  new HttpRoute(
                      verb.name(),
                      HttpRoute.join(prefixes.getOrDefault(call, ""), path),
                      context.program().ownerOf(handler),
                      handler,
                      false,
                      context.at(method, call.line())));
            });
      }
    }
    return routes;
  }

  private static Expression last(BodyStep.Invoke call) {
    return call.arguments().get(call.arguments().size() - 1);
  }

  private static String pathOf(Expression predicate) {
    return predicate.call() == null
        ? predicate.text()
        : inside(predicate).stream()
            .filter(call -> call.name().matches("path|and"))
            .flatMap(
                call ->
                    Stream.concat(call.arguments().stream(), Stream.ofNullable(call.receiver()))
                        .filter(
                            part -> call.name().equals("path") || part.type().isNamed("String")))
            .map(Expression::text)
            .findFirst()
            .orElse("");
  }

  /** The calls that an argument makes, each once. */
  private static List<BodyStep.Invoke> inside(Expression argument) {
    Set<BodyStep.Invoke> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<BodyStep.Invoke> found = new ArrayList<>();
    Consumer<BodyStep> note =
        step -> {
          if (step instanceof BodyStep.Invoke call && seen.add(call)) {
            found.add(call);
          }
        };
    BodyStep.forEach(argument.steps(), note);
    for (BodyStep.Invoke link :
        argument.call() == null ? List.<BodyStep.Invoke>of() : argument.call().chain()) {
      note.accept(link);
      link.arguments().forEach(inner -> inside(inner).forEach(note));
    }
    return found;
  }
}
