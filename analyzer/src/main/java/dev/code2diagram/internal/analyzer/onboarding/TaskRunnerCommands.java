package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.BuildCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the targets that set up, build, test and run a project in the Makefile, justfile or
 * Taskfile of its top folder. They hold the flags that a derived command would lack.
 */
final class TaskRunnerCommands {
  private static final List<String> BUILD = List.of("build");
  private static final List<String> TEST = List.of("test", "tests");
  private static final List<String> RUN =
      List.of("dev", "serve", "run", "start", "runserver", "run-server", "run-dev", "run-local");

  /** These names may also mean a system-wide installation, so the target's commands decide. */
  private static final Pattern VAGUE_SET_UP = Pattern.compile("install|init|setup|bootstrap");

  private static final Pattern SETS_UP =
      Pattern.compile(
          "(?:--| )(?:config|migrate|gen-?keys?|init-?db)\\b(?![./-])|\\.env\\b|\\bvenv\\b|\\b(?:pip3?|p?npm|yarn|poetry|uv) (?:install|ci|sync)\\b(?! -g)");
  private static final Pattern PLAIN_SET_UP = Pattern.compile("(dev-?)?config|init-?db|migrate");

  /**
   * A program that runs named targets.
   *
   * @param target matches the line that opens a target which needs no argument
   */
  private record Runner(String program, List<String> files, Pattern target) {}

  private static final List<Runner> RUNNERS =
      List.of(
          new Runner(
              "make",
              List.of("GNUmakefile", "makefile", "Makefile"),
              Pattern.compile("()([a-z][\\w-]*+) *+:(?!:?=).*")),
          new Runner(
              "just",
              List.of("justfile", "Justfile"),
              Pattern.compile(
                  "()@?([a-z][\\w-]*+)(?: ++(?:\\*\\w++|\\w++=[^\\s:]++))*+ *+:(?!=).*")),
          new Runner(
              "task",
              List.of("Taskfile.yml", "Taskfile.yaml", "taskfile.yml", "taskfile.yaml"),
              Pattern.compile("(  )([a-z][\\w-]*+):(?: .*)?")));

  private record Target(int line, String body) {}

  private final List<BuildCommand> commands = new ArrayList<>();
  private String text = "";

  TaskRunnerCommands(Repository repository) {
    for (Runner runner : RUNNERS) {
      Optional<String> file = runner.files().stream().filter(repository::hasFile).findFirst();
      if (file.isPresent() && commands.isEmpty()) {
        text = repository.text(file.get(), null).orElse("");
        read(runner, file.get());
      }
    }
  }

  /** Returns the commands, in the order in which they are needed. */
  List<BuildCommand> all() {
    return List.copyOf(commands);
  }

  /**
   * Tells whether a target does the work of another command, with the same tool. Targets often take
   * installed packages for granted, and Compose is another way to run the project.
   */
  boolean replaces(BuildCommand other) {
    return CommandPurpose.of(other.command()).stream()
        .filter(purpose -> purpose.toolchain() != CommandPurpose.Toolchain.COMPOSE)
        .anyMatch(
            purpose ->
                commands.stream()
                        .flatMap(own -> CommandPurpose.of(own.command()).stream())
                        .anyMatch(own -> own.task() == purpose.task())
                    && mentionsProgramOf(other.command()));
  }

  private boolean mentionsProgramOf(String command) {
    String program = command.replaceFirst("^cd .* && ", "").replaceAll("^\\./| .*", "");
    return Pattern.compile("\\b" + Pattern.quote(program) + "\\b").matcher(text).find();
  }

  private void read(Runner runner, String file) {
    Map<String, Target> targets = targets(runner);
    targets.forEach(
        (name, target) -> {
          if (PLAIN_SET_UP.matcher(name).matches()
              || (VAGUE_SET_UP.matcher(name).matches() && SETS_UP.matcher(target.body()).find())) {
            commands.add(
                new BuildCommand(
                    BuildCommand.Kind.BUILD,
                    runner.program() + " " + name,
                    "The authors' target for setting up",
                    file,
                    target.line()));
          }
        });
    addFirst(runner, file, targets, BUILD, BuildCommand.Kind.BUILD, "building");
    addFirst(runner, file, targets, TEST, BuildCommand.Kind.TEST, "testing");
    addFirst(runner, file, targets, RUN, BuildCommand.Kind.RUN, "running it");
  }

  private void addFirst(
      Runner runner,
      String file,
      Map<String, Target> targets,
      List<String> names,
      BuildCommand.Kind kind,
      String purpose) {
    for (String name : names) {
      Target target = targets.get(name);
      if (target != null) {
        commands.add(
            new BuildCommand(
                kind,
                runner.program() + " " + name,
                "The authors' target for " + purpose,
                file,
                target.line()));
        return;
      }
    }
  }

  private Map<String, Target> targets(Runner runner) {
    Map<String, Target> targets = new LinkedHashMap<>();
    List<String> lines = text.lines().toList();
    // In a Taskfile, variables and included files are keys of the same depth as the tasks.
    boolean isYaml = runner.program().equals("task");
    boolean isAmongTargets = !isYaml;
    for (int at = 0; at < lines.size(); at++) {
      if (isYaml && lines.get(at).matches("\\w++:.*")) {
        isAmongTargets = lines.get(at).startsWith("tasks:");
      }
      Matcher opening = runner.target().matcher(lines.get(at));
      if (isAmongTargets && opening.matches()) {
        String indent = opening.group(1);
        String body =
            lines.subList(at + 1, lines.size()).stream()
                .takeWhile(line -> line.startsWith(indent + " ") || line.startsWith("\t"))
                .collect(Collectors.joining("\n"));
        targets.putIfAbsent(opening.group(2), new Target(at + 1, body));
      }
    }
    return targets;
  }
}
