package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.SnapshotGitInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Writes one output folder, which {@code code2diagram REPO} does once and {@code serve} perhaps
 * often.
 */
final class Generation {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Where to write: a new or empty folder, or an earlier output (default: code2diagram-out).")
  Path output = Analysis.USUAL_OUTPUT;

  @Mixin SiteFlags site = new SiteFlags();

  /** What a run found, and the lines that say so. */
  record Outcome(Codebase codebase, List<String> summary) {}

  Outcome run(Path repository, Terminal terminal) {
    OutputFolder folder = OutputFolder.claim(output);
    var job = new Job(repository, site, terminal);
    SiteOptions options = job.options(OutputFolder.wayUp(output, repository));
    Supplier<SnapshotGitInfo> git = job.provenance(false);
    Codebase codebase = job.analyze(output.resolve("model.json"));
    SortedMap<String, byte[]> files =
        job.files(codebase, git.get().checkout(), options, folder::withEdits);
    folder.replaceWith(files).forEach(job.analysis::warn);
    return new Outcome(codebase, job.summary(codebase, files.keySet()));
  }
}
