package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.AnalysisOptions;
import dev.code2diagram.internal.analyzer.Analyzer;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.cli.config.Configuration;
import dev.code2diagram.internal.cli.output.OutputManifest;
import dev.code2diagram.internal.cli.output.PreviousModelReader;
import dev.code2diagram.internal.clusterer.Clusterer;
import dev.code2diagram.internal.clusterer.ClusteringOptions;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first two stages of the pipeline, which every command runs: reading, and grouping. */
final class Analysis {
  static final Path USUAL_OUTPUT = Path.of("code2diagram-out");

  /** Less drift than this is not worth anyone's attention. */
  private static final double NOTABLE_DRIFT = 0.05;

  final Configuration configuration;
  final Progress progress;

  /** For the summary: where the domains came from, when not from a fresh grouping. */
  final List<String> remarks = new ArrayList<>();

  private final Path repository;
  private final AnalysisFlags flags;
  private final Terminal terminal;

  Analysis(Path repository, AnalysisFlags flags, Terminal terminal) {
    this.repository = repository;
    this.flags = flags;
    this.terminal = terminal;
    this.configuration = flags.configuration(repository);
    this.progress = terminal.progress(flags.quiet);
  }

  /**
   * For a command with no model of its own to replace: the usual output's domains, if it is of this
   * code.
   */
  Codebase run(String onlyFlow) {
    return run(USUAL_OUTPUT.resolve("model.json"), onlyFlow);
  }

  /**
   * Reads and groups, and prints the warnings.
   *
   * @param earlier where an earlier model may be; null for nowhere
   * @param onlyFlow a method to follow in place of the entry points; empty for those
   */
  Codebase run(@Nullable Path earlier, String onlyFlow) {
    return analyze(
        flags.previous != null
            ? PreviousModelReader.read(flags.previous)
            : flags.regroup || earlier == null
                ? PreviousDomains.NONE
                : PreviousModelReader.ifPresent(earlier, this::warn),
        onlyFlow);
  }

  /** Keeps the domains of a model that is at hand. */
  Codebase after(Codebase earlier) {
    return analyze(flags.regroup ? PreviousDomains.NONE : PreviousDomains.of(earlier), "");
  }

  /** The codebase under this name, unless that is blank. */
  static Codebase titled(Codebase codebase, String title) {
    return title.isBlank()
        ? codebase
        : codebase.configured(title.strip(), codebase.description(), List.of());
  }

  private Codebase analyze(PreviousDomains previous, String onlyFlow) {
    var options =
        new AnalysisOptions(
            configuration.includes(),
            configuration.excludes(),
            configuration.includeTests(),
            OutputManifest.FILE_NAME,
            flags.libraries(),
            configuration.entryPoints(),
            onlyFlow);
    var findings = new DiagnosticLog();
    Codebase read =
        flags.remembering(memo -> Analyzer.analyze(repository, options, memo, findings, progress));
    if (flags.strict && !findings.incomplete().isEmpty()) {
      RunSummary.warnings(read).forEach(terminal::note);
      throw tooLittleRead(findings.incomplete());
    }
    progress.start("Finding domains", 0);
    Clusterer.Result result =
        Clusterer.cluster(
            read,
            new ClusteringOptions(
                configuration.grouping(),
                configuration.pins(),
                previous.equals(PreviousDomains.NONE)
                    ? previous
                    : previous.following(read.types())));
    Codebase codebase =
        result
            .codebase()
            .configured(
                configuration.name().isEmpty() ? read.name() : configuration.name(),
                configuration.description().isEmpty()
                    ? read.description()
                    : configuration.description(),
                result.warnings());
    RunSummary.warnings(codebase).forEach(terminal::note);
    remark(previous, result);
    return codebase;
  }

  /** The files that only the site reads, such as documents, and that could not be read. */
  void reportLate(DiagnosticLog findings, Codebase codebase) {
    List<Diagnostic> late =
        findings.diagnostics().stream()
            .filter(
                found ->
                    found.severity() == Diagnostic.Severity.ERROR
                        && !codebase.diagnostics().contains(found))
            .distinct()
            .sorted()
            .toList();
    late.forEach(found -> terminal.note("error: " + found.place() + ": " + found.message()));
    if (flags.strict && !late.isEmpty()) {
      throw tooLittleRead(late.stream().map(Diagnostic::file).toList());
    }
  }

  private static InputException tooLittleRead(List<String> files) {
    return InputException.ofCheck(
        "--strict: "
            + English.count(files.size(), "file")
            + " could not be read whole ("
            + English.list(files, 3)
            + "), so nothing was written");
  }

  void warn(String message) {
    terminal.note("warning: " + message);
  }

  private void remark(PreviousDomains previous, Clusterer.Result result) {
    int wanted = configuration.grouping().count();
    int made = result.codebase().domains().size();
    if (wanted > 0 && made != wanted) {
      warn(
          English.count(wanted, "domain")
              + " asked for, but "
              + (configuration.pins().isEmpty()
                  ? "the code has only " + English.count(made, "distinct part")
                  : "with those in the configuration there are " + made));
    }
    if (result.keptPrevious()) {
      remarks.add(
          "Kept     the earlier domains"
              + (result.drift() >= NOTABLE_DRIFT
                  ? "; --regroup would move " + English.percent(result.drift()) + " of the types"
                  : ""));
    } else if (!previous.equals(PreviousDomains.NONE)) {
      String why =
          previous.grouping().equals(configuration.grouping())
              ? "is mostly of other code"
              : "was made with another --group-by or --domains";
      remarks.add("Grouped  afresh: the earlier result " + why);
      if (flags.previous != null) {
        warn(flags.previous + " " + why + ", so its domains were not kept");
      }
    }
  }
}
