package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.output.EarlierModel;
import dev.code2diagram.internal.cli.output.History;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.emitters.site.HistoryPage;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.inspector.changes.Comparison;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Difference;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Provenance;
import dev.code2diagram.internal.model.Snapshot;
import dev.code2diagram.internal.model.Stored;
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

/** {@code code2diagram snapshot REPO -o BASE}. */
@Command(
    name = "snapshot",
    description = "Add a dated site to a history, with what changed since the last.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class SnapshotCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "REPO",
      converter = Clones.Recent.class,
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
    Optional<Instant> given = Optional.ofNullable(time).map(SnapshotCommand::instant);
    var job = new Job(repository, site, terminal);
    SiteOptions options = job.options(OutputFolder.wayUp(base, repository));
    Provenance git = job.provenance(true).get();
    List<String> said = new ArrayList<>();
    try (History history = History.open(base, job.analysis::warn)) {
      Optional<String> last =
          Optional.ofNullable(history.snapshots.lastEntry()).map(Map.Entry::getKey);
      Optional<Codebase> before = last.flatMap(name -> model(name, job));
      Codebase codebase =
          before.isEmpty() || site.flags.previous != null
              ? job.analyze(null)
              : Analysis.titled(job.analysis.after(before.get()), site.title);
      Optional<List<Change>> changes = before.map(old -> Comparison.of(old, codebase));
      if (ifChanged && changes.filter(List::isEmpty).isPresent()) {
        said.add("Skipped  no architectural change since " + last.orElseThrow());
      } else {
        Instant taken = history.freeTime(given.orElseGet(Instant::now));
        Snapshot snapshot =
            Snapshot.of(
                Version.number(),
                taken.toString(),
                codebase,
                git,
                before.flatMap(old -> last).orElse(""),
                changes.map(all -> new Difference("", "", all).highlights(2)).orElse(List.of()));
        Optional<Difference> since =
            changes.map(
                all ->
                    new Difference(
                        history.snapshots.lastEntry().getValue().label(), snapshot.label(), all));
        SortedMap<String, byte[]> files =
            job.files(codebase, git.checkout(), options.asSnapshot(since), (path, drawn) -> drawn);
        since.ifPresent(difference -> files.put("changes.json", Stored.write(difference)));
        history.add(History.nameAt(taken), snapshot, files);
        said.addAll(job.summary(codebase, files.keySet()));
        since.ifPresent(difference -> said.add("Changed  " + difference.summary()));
        said.add("Added    " + base.resolve(History.nameAt(taken)));
      }
      List<String> pruned =
          history.publish(
              keep, snapshots -> HistoryPage.files(snapshots, job.edition.look().theme(), options));
      if (!pruned.isEmpty()) {
        said.add("Removed  " + Prose.list(pruned, 3));
      }
    }
    said.add("Open     " + base.resolve("index.html"));
    said.stream().filter(line -> !site.flags.quiet).forEach(terminal::result);
  }

  /** A damaged snapshot must not stop every night after it. */
  private Optional<Codebase> model(String name, Job job) {
    try {
      return Optional.of(EarlierModel.whole(base.resolve(name)));
    } catch (InputException e) {
      if (e.getCause() instanceof Stored.TooNew) {
        throw e;
      }
      job.analysis.warn(e.getMessage() + "; grouping afresh, with nothing to compare");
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
      // Refused below.
    }
    throw new InputException("--time must be like 2024-05-31T02:00:00Z, not '" + text + "'");
  }
}
