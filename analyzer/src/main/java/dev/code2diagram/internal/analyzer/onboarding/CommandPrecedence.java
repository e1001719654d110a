package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.model.BuildCommand;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.ProjectCommands;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Joins the sources of commands. The documents come first, then the targets of a task runner, then
 * the CI files, then what follows from the build files. A later source only fills the gaps of the
 * earlier ones.
 */
final class CommandPrecedence {
  private static final int MOST_POINTERS = 3;
  private static final String ONLY_DERIVED =
      ". This command is derived, not taken from the authors' instructions, so it may need flags or set-up.";

  private CommandPrecedence() {}

  /**
   * Returns the commands that the site shows.
   *
   * @param onRunning the sections to point to, if the documents give no command that runs the code
   */
  static ProjectCommands merge(
      DocumentedCommands documented,
      List<DocumentQuote> onRunning,
      TaskRunnerCommands targets,
      List<BuildCommand> ofWorkflows,
      List<BuildCommand> derived) {
    List<BuildCommand> fromTargets =
        uncovered(targets.all(), documented, List.of()).stream()
            .filter(
                command ->
                    CommandPurpose.of(command.command()).stream()
                        .noneMatch(purpose -> documented.explains(purpose.task())))
            .toList();
    Predicate<BuildCommand> isNeeded =
        command ->
            fromTargets.stream()
                .noneMatch(
                    target ->
                        target.command().equals(command.command())
                            || (target.kind() == command.kind() && targets.replaces(command)));
    List<BuildCommand> fromWorkflows =
        uncovered(ofWorkflows, documented, List.of()).stream().filter(isNeeded).toList();
    List<CommandPurpose> inWorkflows =
        fromWorkflows.stream()
            .flatMap(command -> CommandPurpose.of(command.command()).stream())
            .toList();
    return new ProjectCommands(
        List.copyOf(documented.instructions),
        onRunning.stream()
            .filter(section -> !documented.runsTheCode() && !documented.quotes(section))
            .limit(MOST_POINTERS)
            .toList(),
        List.copyOf(documented.warnings),
        Stream.of(
                fromTargets.stream(),
                fromWorkflows.stream(),
                uncovered(derived, documented, inWorkflows).stream()
                    .filter(isNeeded)
                    .map(CommandPrecedence::withCaveat))
            .flatMap(some -> some)
            .sorted(
                Comparator.comparing(BuildCommand::kind)
                    .thenComparing(command -> !installs(command)))
            .toList(),
        derived.stream()
            .filter(
                command ->
                    command.kind() == BuildCommand.Kind.RUN
                        && !documented.forbids(command.command()))
            .toList());
  }

  private static List<BuildCommand> uncovered(
      List<BuildCommand> commands,
      DocumentedCommands documented,
      List<CommandPurpose> inWorkflows) {
    Predicate<CommandPurpose> isCovered =
        purpose ->
            documented.covers(purpose)
                || inWorkflows.stream().anyMatch(known -> known.covers(purpose));
    return commands.stream()
        .filter(command -> !documented.forbids(command.command()))
        .filter(
            command ->
                documented.instructions.stream()
                    .flatMap(section -> section.steps().stream())
                    .noneMatch(step -> step.commands().lines().anyMatch(command.command()::equals)))
        .filter(command -> CommandPurpose.of(command.command()).stream().noneMatch(isCovered))
        .toList();
  }

  private static boolean installs(BuildCommand command) {
    return CommandPurpose.of(command.command()).stream()
        .anyMatch(purpose -> purpose.task() == CommandPurpose.Task.INSTALL);
  }

  private static BuildCommand withCaveat(BuildCommand derived) {
    return derived.kind() == BuildCommand.Kind.RUN
        ? new BuildCommand(
            derived.kind(),
            derived.command(),
            derived.about() + ONLY_DERIVED,
            derived.file(),
            derived.line())
        : derived;
  }
}
