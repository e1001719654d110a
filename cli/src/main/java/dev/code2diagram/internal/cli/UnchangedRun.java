package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.cache.DiskCache;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.SiteRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Remembers what a run printed, so that the next can skip all work if the repository, the options
 * and the output folder are all as that run left them.
 */
final class UnchangedRun {
  private final Supplier<List<String>> repository;
  private final List<String> options;
  private final OutputFolder folder;

  /** Everything that decides what a run writes, and what it found in the output folder. */
  record State(List<String> repository, List<String> options, String output) {}

  /** What a run prints: its warnings, and then its summary. */
  record Report(List<String> notes, List<String> summary) {}

  private UnchangedRun(
      Supplier<List<String>> repository, List<String> options, OutputFolder folder) {
    this.repository = repository;
    this.options = options;
    this.folder = folder;
  }

  /**
   * Notes the state of the inputs. It must be called before they are read, so that a change during
   * the run shows in the next. Returns nothing if the run cannot be skipped.
   */
  static Optional<UnchangedRun> of(
      Pipeline pipeline, CommandSpec flags, SiteRequest request, OutputFolder folder) {
    List<String> options = new ArrayList<>();
    options.add(Path.of("").toAbsolutePath().toString());
    flags.options().forEach(flag -> options.add(Objects.toString(flag.<Object>getValue())));
    options.add(pipeline.configuration().toString());
    new TreeMap<>(request.site().files())
        .forEach(
            (name, bytes) -> options.add(name + " " + Base64.getEncoder().encodeToString(bytes)));
    return pipeline.fingerprint().map(repository -> new UnchangedRun(repository, options, folder));
  }

  /** Returns what the run would print, if it would write nothing new. */
  Optional<Report> report() {
    return folder
        .contentsIfUntouched()
        .flatMap(
            output -> DiskCache.recall(new State(repository.get(), options, output), Report.class));
  }

  /** Remembers the report of a run that has just written the folder. */
  void remember(Report report) {
    folder
        .contentsIfUntouched()
        .ifPresent(
            output ->
                DiskCache.remember(
                    new State(repository.get(), options, output), Report.class, report));
  }
}
