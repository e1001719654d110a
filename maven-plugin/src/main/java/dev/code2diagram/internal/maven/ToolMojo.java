package dev.code2diagram.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the Maven goals. It runs the code2diagram jar once for the whole build, in a
 * separate JVM so that its libraries cannot conflict with Maven's.
 */
abstract class ToolMojo extends AbstractMojo {
  private static final int CHECK_FAILED = 1;
  private static final List<String> JVM_FLAGS =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:-DontCompileHugeMethods",
          "-XX:+UseParallelGC",
          "-XX:GCTimeLimit=90",
          "-XX:GCHeapFreeLimit=20",
          "-Xss16m");

  /** The folder to analyze. The default is the folder of the POM where the build starts. */
  @Parameter(property = "code2diagram.repository", defaultValue = "${project.basedir}")
  File repository = new File(".");

  /** The configuration file to use instead of the repository's code2diagram.yaml. */
  @Parameter(property = "code2diagram.config")
  @Nullable File config;

  /** Additional command-line arguments for code2diagram, one word per element. */
  @Parameter(property = "code2diagram.arguments")
  List<String> arguments = List.of();

  /** Options for the JVM, such as -Xmx4g. */
  @Parameter(property = "code2diagram.jvmArguments")
  List<String> jvmArguments = List.of();

  /** Whether to skip this goal. */
  @Parameter(property = "code2diagram.skip")
  boolean skip;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  List<Artifact> artifacts = List.of();

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  File ownFolder = new File(".");

  @Parameter(defaultValue = "${session.topLevelProject.basedir}", readonly = true)
  File topFolder = new File(".");

  /** Returns the command-line words for this goal: the subcommand and its options. */
  abstract List<String> command();

  /**
   * Returns an option as a single word, so that its value may start with a dash. A value of null or
   * false gives no word.
   */
  static Stream<String> option(String name, @Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? Stream.of(name) : Stream.empty();
    }
    return value == null ? Stream.empty() : Stream.of(name + "=" + value);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    // Maven runs even an aggregator in each module that inherits its execution.
    if (skip || !ownFolder.equals(topFolder)) {
      getLog().info(skip ? "Skipped" : "Skipped: the run in the top module reads this one too");
      return;
    }
    try {
      Process process = new ProcessBuilder(commandLine()).redirectErrorStream(true).start();
      try (BufferedReader output = process.inputReader(UTF_8)) {
        List<String> errors = output.lines().filter(this::log).toList();
        int status = process.waitFor();
        String message =
            errors.isEmpty()
                ? "code2diagram ended with status " + status
                : errors.get(status == CHECK_FAILED ? 0 : errors.size() - 1);
        if (status == CHECK_FAILED) {
          throw new MojoFailureException(
              message + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more above)" : ""));
        } else if (status != 0) {
          throw new MojoExecutionException(message);
        }
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw new MojoExecutionException("cannot run code2diagram: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("interrupted", e);
    }
  }

  private List<String> commandLine() {
    File jar =
        artifacts.stream()
            .filter(artifact -> "all".equals(artifact.getClassifier()))
            .findFirst()
            .orElseThrow()
            .getFile();
    return Stream.of(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            JVM_FLAGS,
            jvmArguments,
            List.of("-jar", jar.toString()),
            command(),
            option("--config", config).toList(),
            arguments,
            List.of(repository.getAbsolutePath()))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Logs a line of code2diagram's output, and returns whether the line states why the run fails.
   */
  private boolean log(String line) {
    boolean fails = line.startsWith("code2diagram: ") || line.matches(".*:\\d+: error: .*");
    if (fails) {
      getLog().error(line);
    } else if (line.matches("(warning|error): .*")) {
      getLog().warn(line.replaceFirst("^warning: ", ""));
    } else {
      getLog().info(line);
    }
    return fails;
  }
}
