package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the commands and background tasks of Python, Go and TypeScript: Django, Click, Typer,
 * Celery, Cobra, Commander and NestJS.
 */
public final class ScriptCommands implements Recogniser.OfTriggers {
  private final InlineHandlers inlineHandlers = new InlineHandlers();

  @Override
  public Libraries libraries() {
    return new Libraries(
        "",
        List.of(
            "django.core.management",
            "click",
            "typer",
            "celery",
            "apscheduler",
            "github.com/spf13/cobra",
            "commander",
            "@nestjs/schedule",
            "@nestjs/event-emitter"));
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    Program program = context.program();
    Set<Expression> subcommands =
        context
            .methods()
            .flatMap(method -> method.invocations().stream())
            .filter(call -> call.name().equals("AddCommand"))
            .flatMap(call -> call.arguments().stream())
            .flatMap(command -> ValueTracer.trace(command, Trail.START).stream())
            .map(Value::origin)
            .collect(Collectors.toSet());
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundMethod method :
        context
            .methods()
            .filter(found -> !program.ownerOf(found).model().language().runsOnJvm())
            .toList()) {
      String file = program.fileOf(method);
      if (method.name().equals("handle") && file.contains("management/commands/")) {
        triggers.add(
            EntryTrigger.of(
                EntryPoint.Kind.COMMAND, RepoPaths.name(file).replace(".py", ""), method));
      }
      method
          .annotations()
          .forEach(decorator -> ofDecorator(decorator, method).ifPresent(triggers::add));
      for (BodyStep.Invoke call : method.invocations()) {
        if (call.name().equals("AddCommand")) {
          call.arguments()
              .forEach(
                  command ->
                      addCobraCommands(
                          command,
                          parentOf(call, subcommands),
                          method,
                          call.line(),
                          program,
                          triggers));
        } else if (call.name().equals("action") && call.arguments().size() == 1) {
          addCommanderAction(call, method, program, triggers);
        }
      }
    }
    return triggers.stream().distinct();
  }

  private static Optional<EntryTrigger> ofDecorator(Annotation decorator, BoundMethod method) {
    BodyStep.Invoke call = decorator.decorator() == null ? null : decorator.decorator().call();
    Expression given = call == null ? null : call.argument(0, "name");
    String name =
        given != null && given.form() instanceof Form.StringLiteral literal
            ? literal.text()
            : method.name();
    return switch (decorator.simpleName()) {
      case "command" -> Optional.of(EntryTrigger.of(EntryPoint.Kind.COMMAND, name, method));
      case "task", "shared_task" ->
          Optional.of(EntryTrigger.of(EntryPoint.Kind.EVENT, "task " + name, method));
      case "OnEvent" -> Optional.of(EntryTrigger.of(EntryPoint.Kind.EVENT, name, method));
      case "Cron", "Interval", "periodic_task", "scheduled_job" ->
          Optional.of(
              EntryTrigger.of(
                  EntryPoint.Kind.SCHEDULE,
                  name.equals(method.name()) ? "schedule" : name,
                  method));
      default -> Optional.empty();
    };
  }

  /**
   * Returns the name of the command that a call adds others to, or an empty string for the
   * program's root.
   */
  private static String parentOf(BodyStep.Invoke adding, Set<Expression> subcommands) {
    return Stream.ofNullable(adding.receiver())
        .flatMap(receiver -> ValueTracer.trace(receiver, Trail.START).stream())
        .filter(parent -> subcommands.contains(parent.origin()))
        .flatMap(
            parent ->
                parent.form() instanceof Form.ObjectLiteral literal
                    ? Stream.ofNullable(literal.properties().get("Use"))
                    : Stream.empty())
        .map(use -> use.text().strip().replaceFirst("(?s)\\s.*", ""))
        .findFirst()
        .orElse("");
  }

  private void addCobraCommands(
      Expression command,
      String parent,
      BoundMethod declaredIn,
      int line,
      Program program,
      List<EntryTrigger> triggers) {
    for (Value value : ValueTracer.trace(command, Trail.START)) {
      if (value.form() instanceof Form.ObjectLiteral literal) {
        Expression use = literal.properties().get("Use");
        Expression run = literal.properties().getOrDefault("RunE", literal.properties().get("Run"));
        if (use != null && run != null) {
          add(
              parent,
              use.text(),
              run,
              creatorOf(command, declaredIn, program),
              line,
              program,
              triggers);
        }
      }
    }
  }

  /**
   * Returns the function that makes a command, since its inline code lies in that function's file.
   */
  private static BoundMethod creatorOf(
      Expression command, BoundMethod registering, Program program) {
    BodyStep.Invoke call = command.call();
    String variable = command.field();
    return program
        .method(
            call == null
                ? Ids.owner(variable.isEmpty() ? registering.id() : variable)
                : call.target())
        .filter(creator -> call != null || !variable.isEmpty())
        .orElse(registering);
  }

  private void addCommanderAction(
      BodyStep.Invoke action,
      BoundMethod declaredIn,
      Program program,
      List<EntryTrigger> triggers) {
    action.chain().stream()
        .filter(link -> link.name().equals("command") && !link.arguments().isEmpty())
        .findFirst()
        .ifPresent(
            command ->
                add(
                    "",
                    command.text(0),
                    action.arguments().get(0),
                    declaredIn,
                    action.line(),
                    program,
                    triggers));
  }

  private void add(
      String parent,
      String usage,
      Expression code,
      BoundMethod declaredIn,
      int line,
      Program program,
      List<EntryTrigger> triggers) {
    String name = usage.strip().replaceFirst("(?s)\\s.*", "");
    for (Value value :
        name.matches("[\\w:-]+") ? ValueTracer.trace(code, Trail.START) : List.<Value>of()) {
      if (value.form() instanceof Form.Function function) {
        int start =
            declaredIn.invocations().stream().anyMatch(call -> call.line() == line)
                ? line
                : BodyStep.invocationsIn(function.body()).stream()
                    .mapToInt(BodyStep.Invoke::line)
                    .min()
                    .orElse(declaredIn.line());
        BoundMethod handler =
            program
                .method(function.methodId())
                .orElseGet(
                    () ->
                        inlineHandlers.of(
                            value.origin(),
                            InlineHandlers.nameFor("run", name),
                            declaredIn,
                            start,
                            program));
        triggers.add(
            EntryTrigger.of(EntryPoint.Kind.COMMAND, (parent + " " + name).strip(), handler));
      }
    }
  }
}
