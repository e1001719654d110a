package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.StandaloneTextFile;
import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.checks.rules.RuleCheckResult;
import dev.code2diagram.internal.checks.rules.ViolationBaseline;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.EnumOptions;
import dev.code2diagram.internal.cli.output.CommittedDiagrams;
import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.report.CheckFailure;
import dev.code2diagram.internal.cli.report.SarifWriter;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command {@code check}, which fails when the code breaks a rule or committed diagrams are
 * stale.
 */
@Command(
    name = "check",
    description = "Enforce the rules of code2diagram.yaml; exit with 1 when one is broken.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
  private static final String BASELINE = "code2diagram-baseline.json";

  /** The formats in which the result can be printed. */
  enum Report {
    TEXT,
    GITHUB,
    SARIF
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "REPO",
      converter = TemporaryClones.Recent.class,
      description = "The folder or git URL to read.")
  Path repository = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "For standard output: text (default), github or sarif.")
  String format = "text";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also write the findings to a .sarif file.")
  @Nullable Path output;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The violations to let pass (default: REPO/" + BASELINE + ", if it is there).")
  @Nullable Path baseline;

  @Option(names = "--update-baseline", description = "Write today's violations to the baseline.")
  boolean updateBaseline;

  @Option(
      names = "--up-to-date",
      paramLabel = "DIR",
      description = "Also fail when the diagrams in this output folder are not those of the code.")
  @Nullable Path committed;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title that those diagrams were written with.")
  String title = "";

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin DiagramStyleFlags diagramStyle = new DiagramStyleFlags();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Report report = EnumOptions.pick(Report.class, format, "--format");
    SingleFileOutput sarif =
        output == null
            ? null
            : SingleFileOutput.claim(
                output, Map.of("sarif", SarifWriter.MARK, "json", SarifWriter.MARK));
    Pipeline pipeline = flags.pipeline(repository, title, terminal);
    List<ArchitectureRule> rules = pipeline.configuration().rules();
    Path config =
        flags.config != null
            ? flags.config
            : ConfigFile.in(repository).orElse(repository.resolve(ConfigFile.NAME));
    if (rules.isEmpty() && (committed == null || updateBaseline)) {
      throw new InputException(
          Repository.realFolder(repository).isEmpty()
              ? repository + " is not a folder"
              : "nothing to check: there are no 'rules' in "
                  + config
                  + "; start with 'rules: [{noCycles: packages}]'");
    }
    if (updateBaseline && baseline == null && terminal.isAlias(repository)) {
      throw new InputException(
          "the clone of a URL is not kept; say where the baseline goes with --baseline");
    }
    Path baselineFile = baseline != null ? baseline : repository.resolve(BASELINE);
    ViolationBaseline excused =
        (baseline != null && !updateBaseline) || baselineFile.toFile().exists()
            ? read(baselineFile)
            : ViolationBaseline.empty();
    CommittedDiagrams diagrams = committed == null ? null : new CommittedDiagrams(committed);

    // The domains of the default output folder are not used, because CI would not have that folder.
    Codebase codebase =
        pipeline.analyze(
            pipeline.domainsIn(committed == null ? null : committed.resolve("model.json")), "");
    RuleCheckResult result =
        RuleCheckResult.of(withoutGuesses(pipeline, codebase), rules, excused, config.toString());
    warnOfLooseDomains(pipeline, codebase);
    result.warnings().forEach(pipeline::warn);
    var check = new CheckRun(repository);
    check.add(rules, updateBaseline ? List.of() : result.violations());
    if (committed != null && diagrams != null) {
      check.add(
          committed,
          diagrams.staleAgainst(
              new Emitters(
                      diagramStyle.appliedTo(pipeline.configuration().output(), diagrams.formats()))
                  .diagrams(codebase, pipeline.content(codebase))));
    }
    if (updateBaseline) {
      SingleFileOutput.claim(baselineFile, SingleFileOutput.MODEL)
          .write(VersionedJson.write(result.all()));
    }

    byte[] log =
        SarifWriter.write(
            VersionProvider.number(), check.rules, check.explanations, check.failures);
    if (sarif != null) {
      sarif.write(log);
    }
    if (report == Report.SARIF) {
      terminal.flush();
      terminal.out().print(new String(log, UTF_8));
    } else {
      check.failures.forEach(
          failure ->
              terminal.result(report == Report.GITHUB ? failure.annotation() : failure.text()));
      if (!flags.quiet) {
        terminal.result(
            verdict(check, result.all(), excused, baselineFile)
                + (codebase.faultySources().isEmpty()
                    ? ""
                    : "; "
                        + English.count(codebase.faultySources().size(), "file")
                        + " could not be checked in full"));
      }
    }
    return check.failures.isEmpty() ? 0 : Main.CHECK_FAILED;
  }

  private String verdict(
      CheckRun check, ViolationBaseline all, ViolationBaseline excused, Path file) {
    int used = all.sharedWith(excused);
    long broken = check.failures.stream().map(CheckFailure::rule).distinct().count();
    String share = broken < check.rules.size() ? broken + " of " : "";
    return (check.failures.isEmpty()
            ? "Passed   "
            : "Failed   " + English.count(check.failures.size(), "violation") + " of " + share)
        + English.count(check.rules.size(), "rule")
        + (updateBaseline
            ? "; wrote " + English.count(all.size(), "exception") + " to " + file
            : (used == 0 ? "" : "; the baseline lets " + English.number(used) + " pass")
                + (used == excused.size()
                    ? ""
                    : "; it can lose "
                        + English.count((long) excused.size() - used, "entry")
                        + " with --update-baseline"));
  }

  /**
   * Warns of rules that name domains which are not pinned, since a new grouping could change their
   * verdict.
   */
  private void warnOfLooseDomains(Pipeline pipeline, Codebase codebase) {
    List<ArchitectureRule> rules = pipeline.configuration().rules();
    boolean needsAll =
        rules.stream()
            .anyMatch(
                rule ->
                    rule.constraint()
                        .equals(new ArchitectureRule.NoCycles(ArchitectureRule.Level.DOMAINS)));
    List<String> loose =
        codebase.domains().stream()
            .filter(
                domain ->
                    needsAll
                        || rules.stream()
                            .flatMap(ArchitectureRule::domains)
                            .anyMatch(named -> named.is(domain)))
            .filter(
                domain ->
                    pipeline.configuration().pins().stream()
                        .noneMatch(pin -> pin.id().equals(domain.id()) && !pin.members().isEmpty()))
            .map(Domain::id)
            .toList();
    if (!loose.isEmpty() && committed == null && flags.previous == null) {
      pipeline.warn(
          "the rules rest on domains that are found afresh on each run ("
              + English.list(loose)
              + "); 'code2diagram init REPO -o -' prints the lines that pin them");
    }
  }

  /** A domain's rules do not apply to a package that was only guessed into it. */
  private static Codebase withoutGuesses(Pipeline pipeline, Codebase codebase) {
    Set<String> packages = new TreeSet<>();
    Map<String, String> domains =
        new HashMap<>(PreviousDomains.of(codebase).domainByTopLevelType());
    for (CodeType type : codebase.types()) {
      if (pipeline.guessedTypes().contains(type.id())) {
        packages.add(type.packageName());
        domains.remove(type.id());
      }
    }
    if (packages.isEmpty()) {
      return codebase;
    }
    pipeline.warn(
        "no domain of the configuration has "
            + English.list(List.copyOf(packages), 3)
            + ", so no rule about domains applies there");
    return codebase.withDomains(codebase.grouping(), codebase.domains(), domains);
  }

  private static ViolationBaseline read(Path file) {
    try {
      return VersionedJson.read(
          StandaloneTextFile.text(file).getBytes(UTF_8), ViolationBaseline.class, "cycles");
    } catch (IOException e) {
      throw new InputException("cannot read the baseline " + file, e);
    }
  }
}
