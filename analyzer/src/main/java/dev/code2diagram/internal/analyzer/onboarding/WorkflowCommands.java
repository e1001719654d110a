package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.BuildCommand;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the commands with which GitHub Actions or CircleCI build and test the whole project. */
final class WorkflowCommands {
  private static final int LONGEST_COMMAND = 140;
  private static final Pattern OTHER_WORK =
      Pattern.compile(
          "(?i)releas|publish|deploy|docs?\\b|documentation|site|nightly|bench|fuzz|lint|codeql|scan|security|e2e|coverage|metrics|example|smoke|analysis|size");

  /** Matches a command that needs the CI's variables, or that concerns only a part of the code. */
  private static final Pattern NOT_FOR_EVERYDAY_USE =
      Pattern.compile(
          "[$|>]| (-p|-pl|-f|--package|--projects|--filter|--target|--test|--tests|-run|--manifest-path)[ =]|^\\S+( -\\S+)* :?[\\w-]+:|deploy|publish|sonar|--scan|--no-run");

  private final Map<List<Object>, BuildCommand> byPurposeAndFolder = new LinkedHashMap<>();
  private final Repository repository;

  private WorkflowCommands(Repository repository) {
    this.repository = repository;
  }

  /** Returns the shortest command for each purpose and folder. */
  static List<BuildCommand> of(
      Repository repository, String outputMarker, Predicate<String> isWanted) {
    var found = new WorkflowCommands(repository);
    for (String folder : List.of(".github", ".circleci")) {
      repository
          .hidden(folder, outputMarker)
          .ifPresent(files -> found.readFolder(folder, files, isWanted));
    }
    return found.byPurposeAndFolder.values().stream()
        .sorted(Comparator.comparing(command -> CommandPurpose.of(command.command()).get(0).task()))
        .toList();
  }

  private void readFolder(String folder, Repository files, Predicate<String> isWanted) {
    for (String path : files.paths()) {
      String file = folder + "/" + path;
      if (path.matches("(workflows/[^/]+|config)\\.ya?ml")
          && !OTHER_WORK.matcher(path).find()
          && isWanted.test(file)) {
        DiagnosticLog log = files.diagnostics();
        log.guarded(
                file, () -> files.text(path, null).map(text -> YamlReader.resolve(file, text, log)))
            .orElse(List.of())
            .forEach(this::readWorkflow);
      }
    }
  }

  private void readWorkflow(YamlNode workflow) {
    YamlNode events = workflow.get("on");
    if (!events.isNull()
        && Stream.of("pull_request", "push")
            .noneMatch(event -> events.has(event) || events.texts().contains(event))) {
      return;
    }
    workflow
        .get("jobs")
        .entries()
        .forEach(
            (name, job) -> {
              if (!OTHER_WORK.matcher(name).find()) {
                YamlNode folder = defaultFolder(job).or(defaultFolder(workflow));
                job.get("steps").items().forEach(step -> readStep(name, step, folder));
              }
            });
  }

  private static YamlNode defaultFolder(YamlNode owner) {
    return owner.get("defaults", "run", "working-directory");
  }

  private void readStep(String job, YamlNode step, YamlNode defaultFolder) {
    YamlNode run = step.get("run", "command").or(step.get("run"));
    String folder =
        step.get("working-directory")
            .or(step.get("run", "working_directory"))
            .or(defaultFolder)
            .text()
            .replaceAll("^\\./?(?!\\w)|^\\./|/$", "");
    // A command of a longer script may rely on those before it.
    List<String> commands = CommandPurpose.commandsIn(run.text());
    if (commands.size() != 1 || !(folder.isEmpty() || repository.hasFolder(folder))) {
      return;
    }
    String command = commands.get(0);
    if (command.length() > LONGEST_COMMAND || NOT_FOR_EVERYDAY_USE.matcher(command).find()) {
      return;
    }
    for (CommandPurpose purpose : CommandPurpose.of(command)) {
      if (purpose.task() != CommandPurpose.Task.RUN && !purpose.task().isSetUp()) {
        byPurposeAndFolder.merge(
            List.of(purpose, folder),
            new BuildCommand(
                purpose.task() == CommandPurpose.Task.TEST
                    ? BuildCommand.Kind.TEST
                    : BuildCommand.Kind.BUILD,
                (folder.isEmpty() ? "" : "cd " + BuildCommandFinder.quoted(folder) + " && ")
                    + SecretRedactor.redact(command),
                "As the CI job " + job + " runs it",
                run.file(),
                run.line()),
            (first, other) -> other.command().length() < first.command().length() ? other : first);
      }
    }
  }
}
