package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.Callbacks;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the tasks that code gives to a timer, an executor or a scheduler to run again and again.
 *
 * @param functions a pattern for the names of the library's functions that repeat a task
 * @param position which of their arguments is the task
 */
public record RepeatingTasks(Libraries libraries, String functions, int position)
    implements Recogniser.OfTriggers {
  /** The trigger of such a task. A library may have one too, for its housekeeping. */
  public static final String LABEL = "repeating task";

  private static final String UNNAMED = "repeatingTask";

  /**
   * Returns a recogniser for each library. A timer in a browser only refreshes a page, so it does
   * not count.
   */
  public static Stream<Recogniser> all() {
    return Stream.of(
        new RepeatingTasks(Libraries.onJvm(), "scheduleAtFixedRate|scheduleWithFixedDelay", 0),
        new RepeatingTasks(
            Libraries.of(Language.TYPESCRIPT, "express", "koa", "fastify", "@nestjs/core"),
            "setInterval",
            0),
        new RepeatingTasks(Libraries.of(Language.TYPESCRIPT, "node-cron"), "schedule", 1),
        new RepeatingTasks(Libraries.of(Language.TYPESCRIPT, "node-schedule"), "scheduleJob", 1),
        new RepeatingTasks(Libraries.of(Language.TYPESCRIPT, "cron"), "CronJob", 1),
        new RepeatingTasks(Libraries.of(Language.GO, "github.com/robfig/cron"), "AddFunc", 1),
        new RepeatingTasks(Libraries.of(Language.PYTHON, "apscheduler"), "add_job", 0));
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    Program program = context.program();
    Pattern names = Pattern.compile(functions);
    var tasks = new Tasks(program, new Callbacks(context), new InlineHandlers());
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      for (BodyStep.Invoke call : method.invocations()) {
        Expression task =
            names.matcher(call.name()).matches() ? call.argument(position, "func") : null;
        if (task != null
            && call.target().isEmpty()
            && !runsOnce(call)
            && !isForABrowser(program.fileOf(method))) {
          tasks
              .of(task, method, call)
              .forEach(
                  found -> triggers.add(EntryTrigger.of(EntryPoint.Kind.SCHEDULE, LABEL, found)));
        }
      }
    }
    return triggers.stream().distinct();
  }

  /** APScheduler runs a job once unless it is given a trigger, and also if that is a date. */
  private static boolean runsOnce(BodyStep.Invoke call) {
    Expression trigger = call.argument(1, "trigger");
    return call.name().equals("add_job")
        && (trigger == null
            || trigger.text().equals("date")
            || trigger.source().contains("DateTrigger"));
  }

  /** A server's module may hold its front end too. */
  private static boolean isForABrowser(String file) {
    return file.matches(
        ".*\\.(vue|svelte|[jt]sx)|(.*/)?(public|static|client|frontend)/.*\\.[cm]?[jt]s");
  }

  /** Finds the methods behind a task. */
  private record Tasks(Program program, Callbacks callbacks, InlineHandlers inlineHandlers) {
    List<BoundMethod> of(Expression task, BoundMethod scheduling, BodyStep.Invoke call) {
      boolean isWrittenHere =
          task.isFunction()
              && (call.isOnJvm()
                  || (task.form() instanceof Form.Function function
                      && function.methodId().isEmpty()));
      if (isWrittenHere) {
        List<BoundMethod> called =
            BodyStep.invocationsIn(task.steps()).stream()
                .flatMap(inner -> program.method(inner.target()).stream())
                .filter(BoundMethod::hasBody)
                .toList();
        return called.size() <= 1
            ? called
            : List.of(inlineHandlers.of(task, UNNAMED, scheduling, call.line(), program));
      } else if (!call.isOnJvm()) {
        return callbacks.of(task, Trail.START, UNNAMED, scheduling, call.line());
      }
      return program.type(task.type().id()).stream()
          .flatMap(type -> program.methodsOf(type).stream())
          .filter(
              method ->
                  method.name().equals("run") && method.parameters().isEmpty() && method.hasBody())
          .limit(1)
          .toList();
    }
  }
}
