package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.config.Choices;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.Prose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code code2diagram REPO}: the whole pipeline. */
@Command(
    name = "code2diagram",
    customSynopsis = {
      "code2diagram REPO [-o DIR] [OPTIONS]",
      "       code2diagram analyze REPO [-o FILE] [OPTIONS]",
      "       code2diagram classes REPO TYPE_OR_PACKAGE [-o FILE] [OPTIONS]",
      "       code2diagram sequence|swimlane|flowchart REPO METHOD [-o FILE] [OPTIONS]",
      "       code2diagram init REPO [OPTIONS]"
    },
    description = {
      "",
      "Reads a Java repository without building it, groups it into 4 to 6 domains, and writes architecture diagrams (SVG, Excalidraw, Mermaid), ARCHITECTURE.md, a site and model.json.",
      ""
    },
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Examples:",
      "  code2diagram .                              then open code2diagram-out/index.html",
      "  code2diagram ../shop -o docs/architecture --exclude 'legacy/'",
      "  code2diagram ../shop --theme blueprint --formats svg,png",
      "  code2diagram analyze ../shop -o model.json",
      "  code2diagram classes ../shop Order -o order.png",
      "  code2diagram sequence ../shop 'OrderService#place' -o place.svg",
      "",
      "Exit status: 0 done, perhaps with warnings; 2 bad usage or input; 3 a fault of code2diagram."
    },
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false)
final class GenerateCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "REPO",
      arity = "0..1",
      description = "The folder to read, or a jar, war or folder of classes. Nothing in it is run.")
  @Nullable Path repository;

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

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin LookFlags look = new LookFlags();

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (repository == null) {
      throw new InputException(
          "name the repository to read, as in 'code2diagram .' (see 'code2diagram --help')");
    }
    OutputFolder folder = OutputFolder.claim(output);
    var analysis = new Analysis(repository, flags, terminal);
    Edition edition =
        look.over(
            analysis.configuration.edition(),
            formats.stream().map(name -> Choices.pick(Format.class, name, "--formats")).toList());
    Codebase codebase = analysis.run(output.resolve("model.json"), "");

    analysis.progress.start("Drawing", 0);
    CompletableFuture<byte[]> model =
        CompletableFuture.supplyAsync(() -> ModelJson.write(codebase));
    var emitters = new Emitters(edition);
    SortedMap<String, byte[]> files = emitters.emit(codebase);
    long diagrams =
        files.keySet().stream().filter(path -> path.startsWith("diagrams/")).count()
            / edition.formats().size();
    files.put("model.json", model.join());
    files.put("model.schema.json", ModelJson.schema());
    files.put(ConfigFile.SCHEMA_NAME, ConfigFile.schema());

    folder.replaceWith(files).forEach(analysis::warn);
    emitters.warnings().forEach(analysis::warn);
    if (!flags.quiet) {
      Summary.of(codebase).forEach(terminal::result);
      analysis.remarks.forEach(terminal::result);
      terminal.result(
          "Wrote    "
              + Prose.count(diagrams, "diagram")
              + " as "
              + Prose.list(edition.formats().stream().map(format -> format.title).toList())
              + ", a site, ARCHITECTURE.md and model.json");
      terminal.result("Open     " + output.resolve("index.html"));
    }
  }
}
