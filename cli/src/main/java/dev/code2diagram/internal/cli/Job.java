package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.TemplateFolder;
import dev.code2diagram.internal.analyzer.git.GitInfoReader;
import dev.code2diagram.internal.analyzer.onboarding.OnboardingInfoReader;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.EnumOptions;
import dev.code2diagram.internal.cli.output.OutputManifest;
import dev.code2diagram.internal.editor.EditorPage;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.SnapshotGitInfo;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole pipeline for one repository, from its sources to the bytes of its site. */
final class Job {
  final Analysis analysis;
  final OutputOptions edition;
  private final Path root;
  private final SiteFlags flags;
  private final DiagnosticLog findings = new DiagnosticLog();
  private @Nullable Repository repository;

  Job(Path root, SiteFlags flags, Terminal terminal) {
    this.root = root;
    this.flags = flags;
    if (flags.editor) {
      EditorPage.require("--editor");
    }
    analysis = new Analysis(root, flags.flags, terminal);
    OutputOptions asked =
        flags.look.over(
            analysis.configuration.edition(),
            flags.formats.stream()
                .map(name -> EnumOptions.pick(OutputFormat.class, name, "--formats"))
                .toList());
    // The editor opens the Excalidraw files.
    edition =
        !flags.editor
            ? asked
            : new OutputOptions(
                asked.look(),
                Stream.of(asked.wanted(), asked.formats(), List.of(OutputFormat.EXCALIDRAW))
                    .flatMap(List::stream)
                    .toList(),
                asked.sourceLink());
  }

  SiteOptions options(String wayUp) {
    return new SiteOptions(
        wayUp,
        String.valueOf(flags.template),
        flags.template == null ? Map.of() : TemplateFolder.read(flags.template),
        false,
        Optional.empty(),
        flags.editor);
  }

  /** The earlier model is where one may be, or null. */
  Codebase analyze(@Nullable Path earlier) {
    return Analysis.titled(analysis.run(earlier, ""), flags.title);
  }

  /**
   * Starts to read git. Its warnings are printed when the result is asked for, to keep their place.
   */
  Supplier<SnapshotGitInfo> provenance(boolean describe) {
    List<String> warnings = new ArrayList<>();
    Supplier<SnapshotGitInfo> reading =
        Workers.meanwhile(() -> GitInfoReader.of(repository(), describe, warnings::add));
    return () -> {
      SnapshotGitInfo read = reading.get();
      warnings.forEach(analysis::warn);
      return read;
    };
  }

  /** By path in the output folder. The function gives an Excalidraw file with the user's edits. */
  SortedMap<String, byte[]> files(
      Codebase codebase,
      GitCheckout checkout,
      SiteOptions options,
      BiFunction<String, byte[], byte[]> withEdits) {
    analysis.progress.start("Drawing", 0);
    Supplier<byte[]> model = Workers.meanwhile(() -> ModelJson.write(codebase));
    OnboardingInfo dossier =
        OnboardingInfoReader.of(
            repository(),
            OutputManifest.FILE_NAME,
            analysis.configuration.excludes(),
            codebase,
            checkout);
    SortedMap<String, byte[]> files =
        flags.flags.remembering(
            memo -> {
              var emitters = new Emitters(edition, memo);
              SortedMap<String, byte[]> emitted = emitters.emit(codebase, dossier, options);
              emitters.warnings().forEach(analysis::warn);
              return emitted;
            });
    analysis.reportLate(findings, codebase);
    if (flags.editor) {
      Map<String, byte[]> scenes = new LinkedHashMap<>();
      Stream.concat(
              Stream.of(OutputPaths.diagram(OutputPaths.OVERVIEW, OutputFormat.EXCALIDRAW)),
              files.keySet().stream())
          .filter(path -> path.endsWith(".excalidraw"))
          .distinct()
          .forEach(
              path ->
                  scenes.put(
                      path.replaceAll(".*/|\\..*", ""), withEdits.apply(path, files.get(path))));
      files.put(OutputPaths.EDITOR, EditorPage.holding(scenes, codebase.name(), OutputPaths.HOME));
    }
    files.put("model.json", model.get());
    files.put("model.schema.json", ModelJson.schema());
    files.put(ConfigFile.SCHEMA_NAME, ConfigFile.schema());
    return files;
  }

  List<String> summary(Codebase codebase, Set<String> paths) {
    long diagrams =
        paths.stream().filter(path -> path.startsWith("diagrams/")).count()
            / edition.formats().size();
    List<String> summary = new ArrayList<>(RunSummary.of(codebase));
    summary.addAll(analysis.remarks);
    summary.add(
        "Wrote    "
            + English.count(diagrams, "diagram")
            + " as "
            + English.list(edition.formats().stream().map(format -> format.title).toList())
            + ", a site of "
            + English.count(paths.stream().filter(path -> path.endsWith(".html")).count(), "page")
            + (edition.hasSlides() ? ", " + OutputPaths.SLIDES : "")
            + ", ARCHITECTURE.md and model.json");
    return summary;
  }

  private synchronized Repository repository() {
    if (repository == null) {
      repository = Repository.open(root, OutputManifest.FILE_NAME, findings);
    }
    return repository;
  }
}
