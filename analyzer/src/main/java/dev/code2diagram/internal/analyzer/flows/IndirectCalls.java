package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the method that a call runs by way of something else: a field that holds a function, an
 * executor, a task queue or a command bus.
 */
final class IndirectCalls {
  private static final Set<String> RUNS_ITS_RECEIVER =
      Set.of("delay", "apply_async", "call", "apply");

  /** Matches the methods of libraries that run the task or function which they are given. */
  private static final Pattern RUNS_ITS_ARGUMENT =
      Pattern.compile(
          "execute|submit|schedule\\w*|(run|supply)Async|invokeLater|post(Delayed)?|spawn\\w*|Thread|Process|to_thread|run_in_executor|add_task|enqueue|on_commit|add(Callbacks?|Both)|maybeDeferred|then|setTimeout|setImmediate|forEach|map|flatMap|for_each|Go|Do");

  private static final Pattern SENDS_A_COMMAND =
      Pattern.compile(
          "(?i)(send|dispatch|execute|handle|ask|query)(Command|Query)?(AndWait|Async)?");
  private static final Pattern HANDLES_A_COMMAND =
      Pattern.compile("(?i)handle|execute|on|__call__");

  private final Program program;
  private final Map<Expression, Optional<BoundMethod>> functionsByCallee =
      new ConcurrentHashMap<>();
  private final Map<String, List<BoundMethod>> handlersByCommand = new HashMap<>();

  IndirectCalls(Program program) {
    this.program = program;
    for (BoundType type : program.types()) {
      for (BoundMethod method : type.methods()) {
        boolean isHandler =
            method.has("CommandHandler", "QueryHandler")
                || (type.model().name().endsWith("Handler")
                    && HANDLES_A_COMMAND.matcher(method.name()).matches());
        if (isHandler && method.hasBody() && !method.parameters().isEmpty()) {
          handlersByCommand
              .computeIfAbsent(
                  method.parameters().get(0).type().simpleName().replace("*", ""),
                  key -> new ArrayList<>())
              .add(method);
        }
      }
    }
  }

  /** Returns the one handler of the command that a call gives to a bus. */
  Optional<BoundMethod> handlerOf(BodyStep.Invoke call) {
    if (call.arguments().isEmpty() || !SENDS_A_COMMAND.matcher(call.name()).matches()) {
      return Optional.empty();
    }
    TypeReference command = call.arguments().get(0).type();
    List<BoundMethod> handlers =
        command.id().isEmpty()
            ? List.of()
            : handlersByCommand.getOrDefault(command.simpleName(), List.of());
    boolean isBus =
        call.receiver() != null
            && (call.on().simpleName() + call.receiver().source())
                .matches("(?i).*(bus|gateway|mediator|dispatcher).*");
    return isBus && handlers.size() == 1 ? Optional.of(handlers.get(0)) : Optional.empty();
  }

  /**
   * Returns the one named function that a called field or parameter can hold, if nothing else is
   * ever put there.
   */
  Optional<BoundMethod> heldBy(BodyStep.Invoke call) {
    Expression callee = call.callee();
    if (callee == null || !(callee.form() instanceof Form.Parameter || !call.on().id().isEmpty())) {
      return Optional.empty();
    }
    return functionsByCallee.computeIfAbsent(
        callee,
        key -> {
          Set<String> held =
              sourcesOf(call, callee).stream()
                  .flatMap(source -> ValueTracer.trace(source, Trail.START).stream())
                  .map(
                      value ->
                          value.form() instanceof Form.Function function ? function.methodId() : "")
                  .collect(Collectors.toSet());
          return held.size() == 1 ? program.method(held.iterator().next()) : Optional.empty();
        });
  }

  /** Returns a parameter itself, or all that is put into a field of any object of its class. */
  private List<Expression> sourcesOf(BodyStep.Invoke call, Expression callee) {
    if (callee.form() instanceof Form.Parameter) {
      return List.of(callee);
    }
    return program
        .type(call.on().id())
        .filter(
            type ->
                program.methodsOf(type).stream()
                    .noneMatch(method -> method.name().equals(call.name())))
        .stream()
        .flatMap(type -> type.asValue().stream())
        .flatMap(
            value ->
                value.form() instanceof Form.Type own
                    ? own.member(call.name()).stream()
                    : Stream.empty())
        .toList();
  }

  /** Returns the tasks and named functions that a call of a library runs. */
  List<BoundMethod> tasksOf(BodyStep.Invoke call) {
    Expression receiver = call.receiver();
    if (receiver != null && RUNS_ITS_RECEIVER.contains(call.name())) {
      return program.method(receiver.calledMethod()).stream().toList();
    }
    // Android's handler runs what is posted to it. Elsewhere, "post" registers a route.
    return !RUNS_ITS_ARGUMENT.matcher(call.name()).matches()
            || (call.name().equals("post") && !call.isOnJvm())
        ? List.of()
        : Stream.concat(call.arguments().stream(), Stream.ofNullable(call.keywords().get("target")))
            .flatMap(argument -> taskIn(argument).stream())
            .toList();
  }

  private Optional<BoundMethod> taskIn(Expression argument) {
    return program
        .method(argument.calledMethod())
        .filter(method -> !method.name().equals(BoundMethod.CONSTRUCTOR))
        .or(
            () ->
                program
                    .type(argument.type().id())
                    .filter(
                        type ->
                            type.ancestor(name -> name.matches("Runnable|Callable")).isPresent())
                    .flatMap(
                        type ->
                            program.methodsOf(type).stream()
                                .filter(
                                    method ->
                                        method.hasBody()
                                            && method.parameters().isEmpty()
                                            && method.name().matches("run|call"))
                                .findFirst()));
  }
}
