package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.Callbacks;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises tRPC's procedures, and names each by its path through the routers, as in {@code
 * groups.create}.
 */
public final class TrpcProcedures implements Recogniser.OfTriggers {
  private static final Pattern MAKES_A_ROUTER = Pattern.compile("router|create(TRPC|Trpc)?Router");
  private static final Set<String> ENDS_A_PROCEDURE = Set.of("query", "mutation", "subscription");
  private static final int MOST_DEPTH = 8;

  /** A call that makes a router, with the method that it is written in. */
  private record Router(Expression members, BoundMethod declaredIn) {}

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.TYPESCRIPT, "@trpc/server");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    List<Router> routers = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      method
          .invocations()
          .forEach(
              call ->
                  membersOf(call).ifPresent(members -> routers.add(new Router(members, method))));
    }
    Set<Expression> nested =
        routers.stream()
            .flatMap(router -> properties(router.members()).values().stream())
            .flatMap(member -> callsBehind(member).flatMap(call -> membersOf(call).stream()))
            .collect(Collectors.toSet());
    var callbacks = new Callbacks(context);
    return routers.stream()
        .filter(router -> !nested.contains(router.members()))
        .flatMap(root -> procedures(root, List.of(), callbacks, context))
        .distinct();
  }

  private static Stream<EntryTrigger> procedures(
      Router router, List<String> path, Callbacks callbacks, RecogniserContext context) {
    List<EntryTrigger> found = new ArrayList<>();
    properties(router.members())
        .forEach(
            (name, member) -> {
              List<String> own = Stream.concat(path.stream(), Stream.of(name)).toList();
              int before = found.size();
              for (BodyStep.Invoke call : callsBehind(member).toList()) {
                if (ENDS_A_PROCEDURE.contains(call.name())) {
                  callbacks
                      .of(call.argument(0), Trail.START, name, router.declaredIn(), call.line())
                      .forEach(
                          handler ->
                              found.add(
                                  EntryTrigger.of(
                                      EntryPoint.Kind.PROCEDURE, String.join(".", own), handler)));
                } else if (own.size() < MOST_DEPTH) {
                  membersOf(call)
                      .ifPresent(
                          members ->
                              procedures(
                                      new Router(members, router.declaredIn()),
                                      own,
                                      callbacks,
                                      context)
                                  .forEach(found::add));
                }
              }
              if (found.size() == before) {
                context.reportGap(
                    Diagnostic.Subject.ROUTES,
                    router.declaredIn(),
                    0,
                    "a member of this tRPC router leads to no procedure that could be read, so it is not listed");
              }
            });
    return found.stream();
  }

  private static Optional<Expression> membersOf(BodyStep.Invoke call) {
    return MAKES_A_ROUTER.matcher(call.name()).matches() && call.arguments().size() == 1
        ? Optional.of(call.arguments().get(0))
            .filter(given -> given.form() instanceof Form.ObjectLiteral)
        : Optional.empty();
  }

  private static Map<String, Expression> properties(Expression object) {
    return ObjectProperties.of(new Value(object, object.form(), Trail.START));
  }

  private static Stream<BodyStep.Invoke> callsBehind(Expression member) {
    return ValueTracer.trace(member, Trail.START).stream()
        .flatMap(value -> Stream.ofNullable(value.call()));
  }
}
