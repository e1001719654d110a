package dev.code2diagram.internal.cli.pipeline;

import dev.code2diagram.internal.analyzer.AnalysisOptions;
import dev.code2diagram.internal.analyzer.Analyzer;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.RepositoryFingerprint;
import dev.code2diagram.internal.analyzer.git.GitInfoReader;
import dev.code2diagram.internal.analyzer.onboarding.DeprecationMarker;
import dev.code2diagram.internal.analyzer.onboarding.OnboardingInfoReader;
import dev.code2diagram.internal.cli.cache.DiskCache;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.Configuration;
import dev.code2diagram.internal.cli.output.OutputManifest;
import dev.code2diagram.internal.cli.output.PreviousModelReader;
import dev.code2diagram.internal.clusterer.Clusterer;
import dev.code2diagram.internal.clusterer.ClusteringOptions;
import dev.code2diagram.internal.editor.EditorPage;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.SnapshotGitInfo;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages for one repository, over one walk of its files. Every command, the Java API and
 * the Maven plugin come through here. {@link #generate} runs all stages; a command that needs only
 * the model, or must decide something in between, calls {@link #analyze} and {@link #draw} itself.
 */
public final class Pipeline {
  /** A fresh grouping that would move a smaller share of the types is not worth mentioning. */
  private static final double NOTABLE_DRIFT = 0.05;

  private static final String KEPT = "Kept     the earlier domains";

  private final PipelineOptions options;
  private final Progress progress;
  private final Consumer<String> notes;
  private final List<String> remarks = new ArrayList<>();
  private Set<String> guessedTypes = Set.of();
  private @Nullable Repository repository;
  private @Nullable Supplier<GitReading> gitForSite;
  private final List<String> notesOfTheRun = new ArrayList<>();

  /** What git says of the repository, and the warnings that reading it gave. */
  private record GitReading(SnapshotGitInfo info, List<String> warnings) {}

  /** The model of a repository, and the files of its output folder by their paths. */
  public record Result(Codebase codebase, SortedMap<String, byte[]> files) {}

  /** Takes a listener for the progress, and one for the lines that warn the user. */
  public Pipeline(PipelineOptions options, Progress progress, Consumer<String> notes) {
    this.options = options;
    this.progress = progress;
    this.notes = notes.andThen(notesOfTheRun::add);
  }

  /** Runs all stages: discover, parse, link, recognise, connect, group, view, lay out and write. */
  public Result generate(Path earlierModel, SiteRequest request) {
    Supplier<SnapshotGitInfo> git = startReadingGit(false);
    PreviousDomains previous = domainsIn(earlierModel);
    // A warning about the earlier model does not hold for the one that replaces it.
    notesOfTheRun.clear();
    Codebase ungrouped = read("");
    Codebase codebase = group(ungrouped, previous);
    return new Result(codebase, draw(codebase, git.get().checkout(), request));
  }

  /**
   * Runs the stages up to the model with its domains.
   *
   * @param onlyFlow one method to follow in place of all entry points, or an empty string
   */
  public Codebase analyze(PreviousDomains previous, String onlyFlow) {
    return group(read(onlyFlow), previous);
  }

  /**
   * Returns the domains to keep: those that the user named, or else those of an earlier run.
   *
   * @param earlierModel where an earlier run may have left its model, or null
   */
  public PreviousDomains domainsIn(@Nullable Path earlierModel) {
    if (options.previous() != null) {
      return PreviousModelReader.read(options.previous());
    }
    return options.regroup() || earlierModel == null
        ? PreviousDomains.NONE
        : PreviousModelReader.ifPresent(earlierModel, this::warn);
  }

  /** Returns the domains of a model that is at hand, unless the user wants them found afresh. */
  public PreviousDomains domainsOf(Codebase earlier) {
    return options.regroup() ? PreviousDomains.NONE : PreviousDomains.of(earlier);
  }

  /**
   * Draws the diagrams and renders the site. Returns their files by their paths in the output
   * folder.
   */
  public SortedMap<String, byte[]> draw(
      Codebase codebase, GitCheckout checkout, SiteRequest request) {
    progress.start("Drawing", 0);
    Supplier<byte[]> model = Workers.startInBackground(() -> ModelJson.write(codebase));
    Repository documents = repository().withFreshLog();
    OnboardingInfo onboarding =
        OnboardingInfoReader.of(
            documents, OutputManifest.FILE_NAME, configuration().excludes(), codebase, checkout);
    SortedMap<String, byte[]> files =
        withCache(
            cache -> {
              var emitters = new Emitters(request.output(), cache);
              SortedMap<String, byte[]> emitted =
                  emitters.emit(
                      codebase,
                      onboarding,
                      request.site().drawingMermaidWith(new DocumentMermaidDrawer(cache)));
              emitters.warnings().forEach(this::warn);
              return emitted;
            });
    reportUnreadableDocuments(documents.diagnostics(), codebase);
    if (request.site().hasEditor()) {
      files.put(OutputPaths.EDITOR, editorPage(codebase, files, request));
    }
    files.put("model.json", model.get());
    files.put("model.schema.json", ModelJson.schema());
    files.put(ConfigFile.SCHEMA_NAME, ConfigFile.schema());
    return files;
  }

  /** Starts to read git in the background. Its warnings are given when the result is asked for. */
  public Supplier<SnapshotGitInfo> startReadingGit(boolean forSnapshot) {
    Supplier<GitReading> reading = forSnapshot ? readGit(true) : gitForSite();
    return () -> {
      reading.get().warnings().forEach(this::warn);
      return reading.get().info();
    };
  }

  /**
   * Returns lines that describe all that {@link #generate} would read of the repository and of git,
   * or nothing if the run uses no cache or also depends on files elsewhere. The files are looked at
   * now, and git in the background.
   */
  public Optional<Supplier<List<String>>> fingerprint() {
    if (!options.useCache() || !options.classpath().isEmpty() || options.previous() != null) {
      return Optional.empty();
    }
    Supplier<GitReading> git = gitForSite();
    String place = options.repository() + " " + repository().remoteName().orElse("");
    return RepositoryFingerprint.of(repository(), OutputManifest.FILE_NAME)
        .map(
            files ->
                () ->
                    Stream.concat(files.stream(), Stream.of(place, git.get().toString())).toList());
  }

  /** Returns the warnings that {@link #generate} gave, and that a repeat of it would give again. */
  public List<String> notesOfTheRun() {
    return List.copyOf(notesOfTheRun);
  }

  /** Returns the {@link #remarks} that a run would have which starts from this one's output. */
  public List<String> remarksOfARepeat() {
    return options.regroup()
        ? List.of()
        : List.of(
            remarks.stream().filter(remark -> remark.startsWith(KEPT)).findFirst().orElse(KEPT));
  }

  private Supplier<GitReading> gitForSite() {
    if (gitForSite == null) {
      gitForSite = readGit(false);
    }
    return gitForSite;
  }

  private Supplier<GitReading> readGit(boolean forSnapshot) {
    Repository files = repository().withFreshLog();
    return Workers.startInBackground(
        () -> {
          List<String> warnings = new ArrayList<>();
          return new GitReading(GitInfoReader.of(files, forSnapshot, warnings::add), warnings);
        });
  }

  /** Returns the repository's documents and sources, as {@link #draw} sees them. */
  public RepositoryContent content(Codebase codebase) {
    return OnboardingInfoReader.contentOf(
        repository().withFreshLog(),
        OutputManifest.FILE_NAME,
        configuration().excludes(),
        codebase);
  }

  /** Reads the branches and loops of one of a codebase's methods, for a flowchart. */
  public ControlFlowGraph controlFlow(Codebase codebase, String method) {
    return Analyzer.controlFlow(repository(), codebase, method);
  }

  public Configuration configuration() {
    return options.configuration();
  }

  /**
   * Returns the lines of the summary that say where the domains came from, if not from a fresh
   * grouping.
   */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  public void warn(String message) {
    notes.accept("warning: " + message);
  }

  private Repository repository() {
    if (repository == null) {
      repository =
          Repository.open(options.repository(), OutputManifest.FILE_NAME, new DiagnosticLog());
    }
    return repository;
  }

  private Codebase read(String onlyFlow) {
    Configuration configured = configuration();
    var wanted =
        new AnalysisOptions(
            configured.includes(),
            configured.excludes(),
            configured.includeTests(),
            options.classpath(),
            configured.entryPoints(),
            onlyFlow);
    Codebase codebase = withCache(cache -> Analyzer.analyze(repository(), wanted, cache, progress));
    List<String> incomplete = repository().diagnostics().incomplete();
    if (options.strict() && !incomplete.isEmpty()) {
      RunSummary.warnings(codebase).forEach(notes);
      throw strictFailure(incomplete);
    }
    return DeprecationMarker.apply(repository(), codebase);
  }

  /**
   * Returns the types that the last grouping placed by a guess, because no pin covers their
   * package.
   */
  public Set<String> guessedTypes() {
    return guessedTypes;
  }

  private Codebase group(Codebase read, PreviousDomains previous) {
    progress.start("Finding domains", 0);
    Configuration configured = configuration();
    PreviousDomains kept =
        previous.equals(PreviousDomains.NONE)
            ? previous
            : previous.withRenamedPackages(read.types());
    Clusterer.Result result =
        Clusterer.cluster(
            read, new ClusteringOptions(configured.grouping(), configured.pins(), kept));
    guessedTypes = result.guessed();
    List<Diagnostic> problems = new ArrayList<>(result.warnings());
    if (result.keptPrevious() && result.drift() >= NOTABLE_DRIFT) {
      problems.add(
          Diagnostic.info(
              ".",
              0,
              "the domains were kept from an earlier run; --regroup would move "
                  + English.percent(result.drift())
                  + " of the types"));
    }
    String name = configured.name().isEmpty() ? read.name() : configured.name();
    Codebase corrected =
        SystemCorrector.apply(
            result.codebase(), configured.services(), configured.links(), repository()::hasFolder);
    Codebase codebase =
        corrected.withConfiguration(
            options.title().isBlank() ? name : options.title().strip(),
            configured.description().isEmpty() ? read.description() : configured.description(),
            problems);
    RunSummary.warnings(codebase).forEach(notes);
    warnOfDomainCount(codebase.domains().size());
    remarkOnEarlierDomains(previous, result);
    return codebase;
  }

  private void warnOfDomainCount(int made) {
    int wanted = configuration().grouping().count();
    if (wanted > 0 && made != wanted) {
      String reason =
          configuration().pins().isEmpty()
              ? "the code has only " + English.count(made, "distinct part")
              : "with those in the configuration there are " + made;
      warn(English.count(wanted, "domain") + " asked for, but " + reason);
    }
  }

  private void remarkOnEarlierDomains(PreviousDomains previous, Clusterer.Result result) {
    if (result.keptPrevious()) {
      String drift = "; --regroup would move " + English.percent(result.drift()) + " of the types";
      remarks.add(KEPT + (result.drift() >= NOTABLE_DRIFT ? drift : ""));
    } else if (!previous.equals(PreviousDomains.NONE)) {
      String why =
          previous.grouping().equals(configuration().grouping())
              ? "is mostly of other code"
              : "was made with another --group-by or --domains";
      remarks.add("Grouped  afresh: the earlier result " + why);
      if (options.previous() != null) {
        warn(options.previous() + " " + why + ", so its domains were not kept");
      }
    }
  }

  /** Reports the files that only the site reads, such as documents, if they could not be read. */
  private void reportUnreadableDocuments(DiagnosticLog log, Codebase codebase) {
    List<Diagnostic> errors =
        log.diagnostics().stream()
            .filter(
                found ->
                    found.severity() == Diagnostic.Severity.ERROR
                        && !codebase.diagnostics().contains(found))
            .distinct()
            .sorted()
            .toList();
    errors.forEach(found -> notes.accept("error: " + found.place() + ": " + found.message()));
    if (options.strict() && !errors.isEmpty()) {
      throw strictFailure(errors.stream().map(Diagnostic::file).toList());
    }
  }

  private static InputException strictFailure(List<String> files) {
    return InputException.failedCheck(
        "--strict: "
            + English.count(files.size(), "file")
            + " could not be read whole ("
            + English.list(files, 3)
            + "), so nothing was written");
  }

  /** Returns the page that opens each diagram in Excalidraw, the overview first. */
  private static byte[] editorPage(
      Codebase codebase, Map<String, byte[]> files, SiteRequest request) {
    Set<String> paths =
        new LinkedHashSet<>(
            List.of(OutputPaths.diagram(OutputPaths.OVERVIEW, OutputFormat.EXCALIDRAW)));
    files.keySet().stream().filter(path -> path.endsWith(".excalidraw")).forEach(paths::add);
    Map<String, byte[]> scenes = new LinkedHashMap<>();
    for (String path : paths) {
      scenes.put(
          path.replaceAll(".*/|\\..*", ""), request.withEdits().apply(path, files.get(path)));
    }
    return EditorPage.embedding(scenes, codebase.name(), OutputPaths.HOME);
  }

  private <T> T withCache(Function<ResultCache, T> work) {
    return options.useCache() ? DiskCache.using(work) : work.apply(ResultCache.NONE);
  }
}
