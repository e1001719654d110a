package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.checks.changes.CodebaseComparison;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.cli.output.PreviousModelReader;
import dev.code2diagram.internal.cli.output.SnapshotHistory;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.RunSummary;
import dev.code2diagram.internal.cli.pipeline.SiteRequest;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.site.HistoryPage;
import dev.code2diagram.internal.emitters.site.ReducedSnapshotPage;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.emitters.site.guide.ChangePhrases;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.Snapshot;
import dev.code2diagram.internal.model.SnapshotGitInfo;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code snapshot}, which adds a dated copy of the site to a history folder. */
@Command(
    name = "snapshot",
    description = "Add a dated site to a history, with what changed since the last.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class SnapshotCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "REPO",
      converter = TemporaryClones.Recent.class,
      description = "The folder or git URL to read.")
  Path repository = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "BASE",
      description = "The folder of the history (default: code2diagram-history).")
  Path base = Path.of("code2diagram-history");

  @Option(
      names = "--keep",
      paramLabel = "N",
      description = "Remove all but the newest N snapshots (default: keep all).")
  int keep = Integer.MAX_VALUE;

  @Option(
      names = "--keep-whole",
      paramLabel = "N",
      description =
          "Reduce all but the newest N snapshots to their model, changes and top diagrams (default: keep all whole).")
  int keepWhole = Integer.MAX_VALUE;

  @Option(
      names = "--if-changed",
      description = "Add no snapshot when the architecture is as in the last one.")
  boolean ifChanged;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "Date the snapshot so, as in 2024-05-31T02:00:00Z, to fill in the past (default: now).")
  @Nullable String time;

  @Mixin SiteFlags site = new SiteFlags();

  SnapshotCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (keep < 1) {
      throw new InputException("--keep must be 1 or more, not " + keep);
    }
    if (keepWhole < 1) {
      throw new InputException("--keep-whole must be 1 or more, not " + keepWhole);
    }
    Optional<Instant> given = Optional.ofNullable(time).map(SnapshotCommand::instant);
    Pipeline pipeline = site.pipeline(repository, terminal);
    OutputOptions output = site.output(pipeline.configuration());
    SiteOptions options = site.options(OutputFolder.relativePathUp(base, repository));
    SnapshotGitInfo git = pipeline.startReadingGit(true).get();
    List<String> said = new ArrayList<>();
    try (SnapshotHistory history = SnapshotHistory.open(base, pipeline::warn)) {
      Optional<String> last =
          Optional.ofNullable(history.snapshots.lastEntry()).map(Map.Entry::getKey);
      Optional<Codebase> before = last.flatMap(name -> model(name, pipeline));
      PreviousDomains previous =
          before.isEmpty() || site.analysis.previous != null
              ? pipeline.domainsIn(null)
              : pipeline.domainsOf(before.get());
      Codebase codebase = pipeline.analyze(previous, "");
      Optional<CodebaseDiff> changes = before.map(old -> CodebaseComparison.of(old, codebase));
      // After an upgrade, a new snapshot is the only way to compare everything again.
      if (ifChanged
          && changes.filter(all -> all.changes().isEmpty() && all.notes().isEmpty()).isPresent()) {
        said.add("Skipped  no architectural change since " + last.orElseThrow());
      } else {
        Instant taken = history.freeTime(given.orElseGet(Instant::now));
        Snapshot snapshot =
            Snapshot.of(
                VersionProvider.number(),
                taken.toString(),
                codebase,
                git,
                before.flatMap(old -> last).orElse(""),
                changes.map(all -> ChangePhrases.highlights(all, 2)).orElse(List.of()));
        Optional<CodebaseDiff> since =
            changes.map(
                all ->
                    all.labelled(
                        history.snapshots.lastEntry().getValue().label(), snapshot.label()));
        SortedMap<String, byte[]> files =
            pipeline.draw(
                codebase,
                git.checkout(),
                new SiteRequest(output, options.asSnapshot(since), (path, drawn) -> drawn));
        since.ifPresent(difference -> files.put("changes.json", VersionedJson.write(difference)));
        history.add(SnapshotHistory.nameAt(taken), snapshot, files);
        said.addAll(
            RunSummary.ofSite(new Pipeline.Result(codebase, files), pipeline.remarks(), output));
        since.ifPresent(difference -> said.add("Changed  " + ChangePhrases.summary(difference)));
        said.add("Added    " + base.resolve(SnapshotHistory.nameAt(taken)));
      }
      List<String> pruned =
          history.publish(
              keep, snapshots -> HistoryPage.files(snapshots, output.style().theme(), options));
      if (!pruned.isEmpty()) {
        said.add("Removed  " + English.list(pruned, 3));
      }
      List<String> reduced =
          history.reduce(
              keepWhole,
              (snapshot, diagrams) -> ReducedSnapshotPage.of(snapshot, diagrams, options));
      if (!reduced.isEmpty()) {
        said.add("Reduced  " + English.list(reduced, 3));
      }
    }
    said.add("Open     " + base.resolve("index.html"));
    said.stream().filter(line -> !site.analysis.quiet).forEach(terminal::result);
  }

  /**
   * Loads a snapshot's model. A damaged one gives only a warning, so that it does not stop every
   * later run.
   */
  private Optional<Codebase> model(String name, Pipeline pipeline) {
    try {
      return Optional.of(PreviousModelReader.readCodebase(base.resolve(name)));
    } catch (InputException e) {
      if (e.getCause() instanceof VersionedJson.NewerFormatException) {
        throw e;
      }
      pipeline.warn(e.getMessage() + "; grouping afresh, with nothing to compare");
      return Optional.empty();
    }
  }

  private static Instant instant(String text) {
    try {
      Instant instant = OffsetDateTime.parse(text).toInstant();
      if (text.matches("[12]\\d{3}-.*")) {
        return instant;
      }
    } catch (DateTimeParseException e) {
      // The exception below reports the bad value.
    }
    throw new InputException("--time must be like 2024-05-31T02:00:00Z, not '" + text + "'");
  }
}
