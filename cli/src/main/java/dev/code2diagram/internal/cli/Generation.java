package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.RunSummary;
import dev.code2diagram.internal.cli.pipeline.SiteRequest;
import dev.code2diagram.internal.model.Codebase;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Spec @Nullable CommandSpec flags;

  /** Writes the output, and returns the model. */
  Codebase model(Path repository, Terminal terminal) {
    OutputFolder folder = OutputFolder.claim(output);
    Pipeline pipeline = site.pipeline(repository, terminal);
    Pipeline.Result result =
        pipeline.generate(output.resolve("model.json"), request(repository, pipeline, folder));
    folder.replaceWith(result.files()).forEach(pipeline::warn);
    return result.codebase();
  }

  /** Writes the output unless it is up to date, and returns the lines of the summary. */
  List<String> run(Path repository, Terminal terminal) {
    OutputFolder folder = OutputFolder.claim(output);
    Pipeline pipeline = site.pipeline(repository, terminal);
    SiteRequest request = request(repository, pipeline, folder);
    Optional<UnchangedRun> unchanged =
        UnchangedRun.of(pipeline, Objects.requireNonNull(flags), request, folder);
    UnchangedRun.Report known = unchanged.flatMap(UnchangedRun::report).orElse(null);
    if (known != null) {
      known.notes().forEach(terminal::note);
      return known.summary();
    }
    Pipeline.Result result = pipeline.generate(output.resolve("model.json"), request);
    var repeat =
        new UnchangedRun.Report(
            pipeline.notesOfTheRun(),
            RunSummary.ofSite(result, pipeline.remarksOfARepeat(), request.output()));
    folder.replaceWith(result.files()).forEach(pipeline::warn);
    unchanged.ifPresent(run -> run.remember(repeat));
    return RunSummary.ofSite(result, pipeline.remarks(), request.output());
  }

  private SiteRequest request(Path repository, Pipeline pipeline, OutputFolder folder) {
    return new SiteRequest(
        site.output(pipeline.configuration()),
        site.options(OutputFolder.relativePathUp(output, repository)),
        folder::withEdits);
  }
}
