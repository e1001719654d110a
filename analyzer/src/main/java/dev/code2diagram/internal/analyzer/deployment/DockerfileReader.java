package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Dockerfile;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.files.DeploymentFileNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads what the last stage of a Dockerfile runs, and what any of its stages copies. */
final class DockerfileReader {
  private final String file;
  private final Map<String, String> globalArguments = new HashMap<>();
  private final Map<String, Stage> stagesByName = new HashMap<>();
  private final Set<String> copiedPaths = new LinkedHashSet<>();
  private Stage stage = new Stage("");

  private DockerfileReader(String file) {
    this.file = file;
  }

  static List<Dockerfile> read(DeploymentFiles files) {
    List<Dockerfile> found = new ArrayList<>();
    for (String file : files.named(DeploymentFileNames::isDockerfile)) {
      files.guarded(
          file,
          () -> {
            var reader = new DockerfileReader(file);
            DockerfileInstruction.split(files.text(file)).forEach(reader::apply);
            if (reader.stage.baseImage.isEmpty()) {
              files.note(file, 0, "not understood as a Dockerfile: it has no FROM instruction");
            } else {
              found.add(reader.result());
            }
          });
    }
    return found;
  }

  private Dockerfile result() {
    List<String> command = new ArrayList<>(stage.entryPoint);
    command.addAll(stage.command);
    return new Dockerfile(
        file,
        stage.baseImage,
        List.copyOf(copiedPaths),
        List.copyOf(stage.environment.values()),
        List.copyOf(stage.ports),
        List.copyOf(command));
  }

  private void apply(DockerfileInstruction instruction) {
    List<String> words = instruction.words();
    switch (instruction.keyword()) {
      case "FROM" -> startStage(words);
      case "ARG" -> words.forEach(this::declareArgument);
      case "ENV" -> setVariables(words, instruction.line());
      case "EXPOSE" -> words.forEach(port -> stage.ports.addAll(ContainerSyntax.ports(fill(port))));
      case "COPY", "ADD" -> addSources(words);
      case "CMD" -> {
        stage.command = words;
        stage.hasOwnCommand = true;
      }
      case "ENTRYPOINT" -> {
        stage.entryPoint = words;
        // A new entry point drops the arguments that the base image had for its own.
        stage.command = stage.hasOwnCommand ? stage.command : List.of();
      }
      default -> {}
    }
  }

  private void startStage(List<String> words) {
    if (words.isEmpty()) {
      return;
    }
    String image = Interpolation.apply(words.get(0), globalArguments);
    Stage parent = stagesByName.get(image.toLowerCase(Locale.ROOT));
    stage = parent == null ? new Stage(image) : parent.child();
    if (words.size() > 2 && words.get(1).equalsIgnoreCase("as")) {
      stagesByName.put(words.get(2).toLowerCase(Locale.ROOT), stage);
    }
  }

  /** An argument from before the first stage counts in a stage only if it is declared again. */
  private void declareArgument(String declaration) {
    String[] parts = declaration.split("=", 2);
    Map<String, String> scope = stage.baseImage.isEmpty() ? globalArguments : stage.values;
    String value =
        parts.length == 2 ? Interpolation.apply(parts[1], scope) : globalArguments.get(parts[0]);
    if (value != null && !stage.environment.containsKey(parts[0])) {
      scope.put(parts[0], value);
    }
  }

  private void setVariables(List<String> words, int line) {
    boolean isOldForm = words.size() > 1 && !words.get(0).contains("=");
    List<String> assignments =
        isOldForm
            ? List.of(words.get(0) + "=" + String.join(" ", words.subList(1, words.size())))
            : words;
    // All values of one instruction see the variables as they were before it.
    Map<String, String> before = new HashMap<>(stage.values);
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length == 2) {
        String value = Interpolation.apply(parts[1], before);
        stage.values.put(parts[0], value);
        stage.environment.put(parts[0], new Variable(parts[0], value, file, line));
      }
    }
  }

  private void addSources(List<String> words) {
    for (String source : words.subList(0, Math.max(0, words.size() - 1))) {
      if (!source.startsWith("<<")) {
        copiedPaths.add(fill(source));
      }
    }
  }

  private String fill(String text) {
    return Interpolation.apply(text, stage.values);
  }

  /** What one stage has set so far. */
  private static final class Stage {
    final String baseImage;
    final Map<String, String> values = new HashMap<>();
    final Map<String, Variable> environment = new LinkedHashMap<>();
    final Set<Integer> ports = new LinkedHashSet<>();
    List<String> entryPoint = List.of();
    List<String> command = List.of();
    boolean hasOwnCommand;

    Stage(String baseImage) {
      this.baseImage = baseImage;
    }

    Stage child() {
      var child = new Stage(baseImage);
      child.values.putAll(values);
      child.environment.putAll(environment);
      child.ports.addAll(ports);
      child.entryPoint = entryPoint;
      child.command = command;
      return child;
    }
  }
}
