package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** The main command, for the Java API. */
public final class JavaApiRunner {
  /** What it found. */
  public record Result(List<String> domains, List<String> warnings) {}

  private JavaApiRunner() {}

  /** The options are those of the command line. */
  public static Result generate(Path repository, List<String> options) {
    var warnings = new StringWriter();
    var generation = new Generation();
    new CommandLine(generation)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(options.toArray(String[]::new));
    generation.site.flags.quiet = true;
    Codebase codebase =
        generation
            .run(
                repository,
                new Terminal(
                    new PrintWriter(java.io.Writer.nullWriter()), new PrintWriter(warnings), false))
            .codebase();
    return new Result(
        codebase.domains().stream().map(Domain::name).toList(),
        warnings.toString().lines().toList());
  }
}
