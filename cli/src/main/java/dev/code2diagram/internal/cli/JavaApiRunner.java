package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** Runs the main command on behalf of the Java API, without printing anything. */
public final class JavaApiRunner {
  /** The result of a run: the names of the domains that it found, and the warnings that it gave. */
  public record Result(List<String> domains, List<String> warnings) {}

  private JavaApiRunner() {}

  /** Writes a repository's output folder, with options as they are written on the command line. */
  public static Result generate(Path repository, List<String> options) {
    var warnings = new StringWriter();
    var generation = new Generation();
    new CommandLine(generation)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(options.toArray(String[]::new));
    generation.site.analysis.quiet = true;
    Codebase codebase =
        generation.model(
            repository,
            new Terminal(
                new PrintWriter(java.io.Writer.nullWriter()), new PrintWriter(warnings), false));
    return new Result(
        codebase.domains().stream().map(Domain::name).toList(),
        warnings.toString().lines().toList());
  }
}
