package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.dossier.Dossiers;
import dev.code2diagram.internal.analyzer.files.TemplateFolder;
import dev.code2diagram.internal.cli.config.Choices;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.output.Manifest;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.Prose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The whole pipeline with its options, which {@code code2diagram REPO} runs once and {@code serve}
 * perhaps often.
 */
final class Generation {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Where to write: a new or empty folder, or an earlier output (default: code2diagram-out).")
  Path output = Analysis.USUAL_OUTPUT;

  @Option(
      names = "--formats",
      paramLabel = "NAME",
      split = ",",
      description = "Any of svg, excalidraw, mermaid, png and canvas (default: the first three).")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "What to call the project in pages and diagrams.")
  String title = "";

  @Option(
      names = "--template",
      paramLabel = "DIR",
      description =
          "A folder of templates, style sheets and assets that replace or join the site's own.")
  @Nullable Path template;

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin LookFlags look = new LookFlags();

  /** Returns the lines of the summary. */
  List<String> run(Path repository, Terminal terminal) {
    OutputFolder folder = OutputFolder.claim(output);
    var analysis = new Analysis(repository, flags, terminal);
    Edition edition =
        look.over(
            analysis.configuration.edition(),
            formats.stream().map(name -> Choices.pick(Format.class, name, "--formats")).toList());
    var site =
        new SiteOptions(
            folder.wayUpTo(repository),
            String.valueOf(template),
            template == null ? Map.of() : TemplateFolder.read(template));
    Codebase found = analysis.run(output.resolve("model.json"), "");
    Codebase codebase =
        title.isBlank() ? found : found.configured(title.strip(), found.description(), List.of());

    analysis.progress.start("Drawing", 0);
    CompletableFuture<byte[]> model =
        CompletableFuture.supplyAsync(() -> ModelJson.write(codebase));
    var emitters = new Emitters(edition);
    SortedMap<String, byte[]> files =
        emitters.emit(
            codebase,
            Dossiers.of(
                repository,
                Manifest.FILE_NAME,
                analysis.configuration.excludes(),
                codebase,
                analysis::warn),
            site);
    long diagrams =
        files.keySet().stream().filter(path -> path.startsWith("diagrams/")).count()
            / edition.formats().size();
    long pages = files.keySet().stream().filter(path -> path.endsWith(".html")).count();
    files.put("model.json", model.join());
    files.put("model.schema.json", ModelJson.schema());
    files.put(ConfigFile.SCHEMA_NAME, ConfigFile.schema());
    folder.replaceWith(files).forEach(analysis::warn);
    emitters.warnings().forEach(analysis::warn);

    List<String> summary = new ArrayList<>(Summary.of(codebase));
    summary.addAll(analysis.remarks);
    summary.add(
        "Wrote    "
            + Prose.count(diagrams, "diagram")
            + " as "
            + Prose.list(edition.formats().stream().map(format -> format.title).toList())
            + ", a site of "
            + Prose.count(pages, "page")
            + ", ARCHITECTURE.md and model.json");
    return summary;
  }
}
