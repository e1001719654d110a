package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.RunSummary;
import dev.code2diagram.internal.cli.pipeline.SiteRequest;
import dev.code2diagram.internal.model.Codebase;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Writes one output folder, which {@code code2diagram REPO} does once and {@code serve --watch}
 * often.
 */
final class Generation {
  static final Path DEFAULT_OUTPUT = Path.of("code2diagram-out");

  /** The model whose domains a command keeps when it has no output folder of its own. */
  static final Path DEFAULT_MODEL = DEFAULT_OUTPUT.resolve("model.json");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Where to write: a new or empty folder, or an earlier output (default: code2diagram-out).")
  Path output = DEFAULT_OUTPUT;

  @Mixin SiteFlags site = new SiteFlags();

  /** The model that a run found, and the lines of its summary. */
  record Outcome(Codebase codebase, List<String> summary) {}

  Outcome run(Path repository, Terminal terminal) {
    OutputFolder folder = OutputFolder.claim(output);
    Pipeline pipeline = site.pipeline(repository, terminal);
    var request =
        new SiteRequest(
            site.output(pipeline.configuration()),
            site.options(OutputFolder.relativePathUp(output, repository)),
            folder::withEdits);
    Pipeline.Result result = pipeline.generate(output.resolve("model.json"), request);
    folder.replaceWith(result.files()).forEach(pipeline::warn);
    return new Outcome(
        result.codebase(), RunSummary.ofSite(result, pipeline.remarks(), request.output()));
  }
}
