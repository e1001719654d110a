package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Ktor's routes: {@code routing { route("/a") { get("/b") { … } } }}, also through functions that
 * add routes.
 */
final class KtorRoutes {
  private static final int DEEPEST = 12;

  private final RecogniserContext context;
  private final List<HttpRoute> routes = new ArrayList<>();
  private final Set<String> reached = new HashSet<>();

  private KtorRoutes(RecogniserContext context) {
    this.context = context;
  }

  static Stream<HttpRoute> routes(RecogniserContext context) {
    var ktor = new KtorRoutes(context);
    if (context.methods().anyMatch(KtorRoutes::isHandler)) {
      List<BoundMethod> methods = context.methods().filter(method -> !isHandler(method)).toList();
      methods.forEach(
          method ->
              method.invocations().stream()
                  .filter(call -> call.name().equals("routing"))
                  .findFirst()
                  .ifPresent(call -> ktor.walk(method, "", 0)));
      // Those that nothing is seen to call are taken to start at the root.
      methods.stream()
          .filter(
              method ->
                  method.invocations().stream().anyMatch(call -> ktor.handlerOf(call).isPresent()))
          .filter(method -> !ktor.reached.contains(method.id()))
          .toList()
          .forEach(method -> ktor.walk(method, "", DEEPEST));
    }
    return ktor.routes.stream();
  }

  private void walk(BoundMethod method, String prefix, int depth) {
    reached.add(method.id());
    List<BodyStep.Invoke> calls = method.invocations();
    IdentityHashMap<BodyStep, String> prefixes = new IdentityHashMap<>();
    // The steps of a lambda follow its call, so an outer route comes before those inside it.
    for (BodyStep.Invoke call : calls) {
      String path =
          prefixes.getOrDefault(call, prefix)
              + (call.arguments().size() > 1 && call.arguments().get(0).type().isNamed("String")
                  ? "/" + call.text(0)
                  : "");
      Optional<BoundMethod> handler = handlerOf(call);
      if (handler.isPresent()) {
        routes.add(
            new HttpRoute(
                call.name().equals("webSocket") ? "GET" : call.name().toUpperCase(Locale.ROOT),
                HttpRoute.join(path.replace("?}", "}")),
                context.program().ownerOf(handler.get()),
                handler.get(),
                false,
                context.at(method, call.line())));
      } else if (call.name().equals("route")
          && call.target().isEmpty()
          && !call.arguments().isEmpty()) {
        BodyStep.forEach(
            call.arguments().get(call.arguments().size() - 1).steps(),
            inner -> prefixes.put(inner, path));
      } else if (depth < DEEPEST) {
        context
            .program()
            .method(call.target())
            .filter(
                called ->
                    !called.equals(method)
                        && called.parameters().stream()
                            .anyMatch(
                                parameter ->
                                    parameter.type().isNamed("Route")
                                        || parameter.type().isNamed("Routing")))
            .ifPresent(called -> walk(called, prefixes.getOrDefault(call, prefix), depth + 1));
      }
    }
  }

  private Optional<BoundMethod> handlerOf(BodyStep.Invoke call) {
    return call.arguments().stream()
        .skip(Math.max(0, call.arguments().size() - 1))
        .flatMap(lambda -> lambda.steps().stream().limit(1))
        .flatMap(
            step ->
                step instanceof BodyStep.Invoke only
                    ? context.program().method(only.target()).stream()
                    : Stream.empty())
        .filter(KtorRoutes::isHandler)
        .findFirst();
  }

  private static boolean isHandler(BoundMethod method) {
    return method.modifiers().contains(DeclarationHeader.HANDLER);
  }
}
