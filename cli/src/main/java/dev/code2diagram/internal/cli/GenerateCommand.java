package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.language.Progress;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.Prose;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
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
      "       code2diagram sequence REPO METHOD [-o FILE] [OPTIONS]"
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
      "  code2diagram analyze ../shop -o model.json",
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
  Path output = Path.of("code2diagram-out");

  @Mixin AnalysisFlags flags = new AnalysisFlags();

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
    Progress progress = terminal.progress(flags.quiet);
    Codebase codebase = flags.analyze(repository, progress);

    progress.start("Drawing", 0);
    CompletableFuture<byte[]> model =
        CompletableFuture.supplyAsync(() -> ModelJson.write(codebase));
    SortedMap<String, byte[]> files = new TreeMap<>();
    Emitters.emit(codebase).forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    files.put("model.json", model.join());
    files.put("model.schema.json", ModelJson.schema());
    List<String> keptEdits = folder.replaceWith(files);

    Summary.warnings(codebase).forEach(terminal::note);
    keptEdits.forEach(edit -> terminal.note("warning: " + edit));
    if (!flags.quiet) {
      Summary.of(codebase).forEach(terminal::result);
      terminal.result(
          "Wrote    "
              + Prose.count(
                  files.keySet().stream().filter(path -> path.endsWith(".svg")).count(), "diagram")
              + " as SVG, Excalidraw and Mermaid, a site, ARCHITECTURE.md and model.json");
      terminal.result("Open     " + output.resolve("index.html"));
    }
  }
}
