package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the loops that run beside the rest of a program for as long as it lives, as that of a
 * poller or of a queue's worker does. Such a loop has no end of its own, and a goroutine, a thread
 * or a task starts it. Also finds the code that such a task runs for each connection to a socket.
 */
public final class BackgroundLoops implements Recogniser.OfTriggers {
  private static final Pattern STARTS_A_TASK =
      Pattern.compile("go|Go|Thread|Process|spawn|spawn_blocking|create_task|ensure_future");

  /** Matches the condition of a loop that goes on until the program is stopped. */
  private static final Pattern UNTIL_STOPPED =
      Pattern.compile(
          "(?i)true|1|([\\w.]*[._])?(is_?)?(running|alive)(\\.get\\(\\))?"
              + "|(!|not )[\\w.()]*(stop|exit|shutdown|closed|interrupted)[\\w.()…]*"
              + "|let .* = [\\w.]+\\.recv\\(\\)(\\.await)?");

  /** Matches the channel of one of Go's tickers. */
  private static final Pattern TICKS = Pattern.compile("[\\w.]+\\.C|time\\.Tick\\(.*");

  @Override
  public Libraries libraries() {
    return Libraries.OF_ANY_LANGUAGE;
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    Program program = context.program();
    var inlineHandlers = new InlineHandlers();
    Set<BoundMethod> loops = new LinkedHashSet<>();
    Set<BoundMethod> perConnection = new LinkedHashSet<>();
    for (BoundMethod method : context.methods().toList()) {
      if (isBodyOfAThread(method, program) && hasEndlessLoop(method.body(), program)) {
        loops.add(method);
      }
      for (BodyStep.Invoke call : method.invocations()) {
        for (Expression task : tasksOf(call)) {
          if (acceptsConnections(method)) {
            methodsRunBy(task, program)
                .filter(run -> !acceptsConnections(run))
                .limit(1)
                .forEach(perConnection::add);
          } else if (task.isFunction()
              && hasEndlessLoop(task.steps(), program)
              && task.calledMethod().isEmpty()) {
            loops.add(inlineHandlers.of(task, nameOfLoopIn(method), method, call.line(), program));
          } else {
            methodsRunBy(task, program)
                .filter(run -> hasEndlessLoop(run.body(), program))
                .forEach(loops::add);
          }
        }
      }
    }
    return Stream.concat(
        perConnection.stream()
            .map(
                handler -> EntryTrigger.of(EntryPoint.Kind.CONNECTION, "each connection", handler)),
        loops.stream()
            .filter(loop -> !perConnection.contains(loop) && !acceptsConnections(loop))
            .map(loop -> EntryTrigger.of(EntryPoint.Kind.LOOP, "background loop", loop)));
  }

  /**
   * Returns the arguments of a call that starts something beside its caller, and none for any other
   * call.
   */
  private static List<Expression> tasksOf(BodyStep.Invoke call) {
    boolean starts =
        call.isOnJvm()
            ? call.name().equals(BoundMethod.CONSTRUCTOR) && call.on().isNamed("Thread")
            : STARTS_A_TASK.matcher(call.name()).matches() && call.target().isEmpty();
    return starts
        ? Stream.concat(call.arguments().stream(), Stream.ofNullable(call.keywords().get("target")))
            .toList()
        : List.of();
  }

  /** Returns the function that a task names, or those that it calls. */
  private static Stream<BoundMethod> methodsRunBy(Expression task, Program program) {
    Stream<String> called =
        Stream.concat(Stream.ofNullable(task.call()), BodyStep.invocationsIn(task.steps()).stream())
            .map(BodyStep.Invoke::target);
    return Stream.concat(Stream.of(task.calledMethod()), called)
        .flatMap(id -> program.method(id).stream());
  }

  /**
   * Tells whether a method takes connections from a socket in a loop, and starts a task in that
   * loop.
   */
  private static boolean acceptsConnections(BoundMethod method) {
    return method.body().stream()
        .flatMap(
            step ->
                step instanceof BodyStep.Repeat loop
                    ? Stream.of(BodyStep.invocationsIn(loop.steps()))
                    : Stream.empty())
        .anyMatch(
            calls ->
                calls.stream()
                        .anyMatch(
                            call ->
                                call.name().equalsIgnoreCase("accept")
                                    && call.arguments().isEmpty()
                                    && call.target().isEmpty())
                    && calls.stream().anyMatch(call -> !tasksOf(call).isEmpty()));
  }

  private static boolean isBodyOfAThread(BoundMethod method, Program program) {
    return method.name().equals("run")
        && program.ownerOf(method).ancestor(name -> name.matches("(.*\\.)?Thread")).isPresent();
  }

  /** Only a loop that calls the repository's own code has a story to tell. */
  private static boolean hasEndlessLoop(List<BodyStep> body, Program program) {
    return body.stream()
        .anyMatch(
            step ->
                step instanceof BodyStep.Guarded guarded
                    ? hasEndlessLoop(guarded.steps(), program)
                    : step instanceof BodyStep.Repeat loop
                        && isEndless(loop)
                        && BodyStep.invocationsIn(loop.steps()).stream()
                            .anyMatch(call -> program.method(call.target()).isPresent()));
  }

  private static boolean isEndless(BodyStep.Repeat loop) {
    return loop.over() == null
        ? !loop.eachElement()
        : (loop.eachElement() ? TICKS : UNTIL_STOPPED).matcher(loop.over().source()).matches();
  }

  private static String nameOfLoopIn(BoundMethod method) {
    return method.name().matches("\\w+") ? method.name() + "Loop" : "backgroundLoop";
  }
}
