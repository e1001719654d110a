package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The main command, {@code code2diagram REPO}, which writes the diagrams, the site and the model.
 */
@Command(
    name = "code2diagram",
    customSynopsis = {
      "code2diagram REPO [-o DIR] [OPTIONS]",
      "       code2diagram analyze REPO [-o FILE] [OPTIONS]",
      "       code2diagram classes REPO TYPE_OR_PACKAGE [-o FILE] [OPTIONS]",
      "       code2diagram sequence|swimlane|flowchart REPO METHOD [-o FILE] [OPTIONS]",
      "       code2diagram render INPUT [-o FILE]... [--relayout] [OPTIONS]",
      "       code2diagram init REPO [OPTIONS]",
      "       code2diagram serve PATH [--watch] [--port N] [OPTIONS]",
      "       code2diagram snapshot REPO [-o BASE] [--keep N] [--if-changed] [OPTIONS]",
      "       code2diagram diff OLD NEW [--repo REPO] [-o FILE] [OPTIONS]",
      "       code2diagram check REPO [OPTIONS]"
    },
    description = {
      "",
      "Reads a repository without building it, groups it into 4 to 6 domains, and writes architecture diagrams (SVG, Excalidraw, Mermaid), ARCHITECTURE.md, a site and model.json.",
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
      "  code2diagram diff main . -o changes.md",
      "  code2diagram render plan.mmd -o plan.svg -o plan.excalidraw",
      "",
      "Exit status: 0 done, perhaps with warnings; 1 a check failed; 2 bad usage or input; 3 a fault of code2diagram."
    },
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false)
final class GenerateCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "REPO",
      arity = "0..1",
      converter = TemporaryClones.Recent.class,
      description =
          "The folder to read, a git URL, or a jar, war or folder of classes. Nothing in it is run.")
  @Nullable Path repository;

  @Mixin Generation generation = new Generation();

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (repository == null) {
      throw new InputException(
          "name the repository to read, as in 'code2diagram .' (see 'code2diagram --help')");
    }
    List<String> summary = generation.run(repository, terminal);
    if (!generation.site.analysis.quiet) {
      summary.forEach(terminal::result);
      terminal.result("Open     " + generation.output.resolve("index.html"));
    }
  }
}
