package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Codebase;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The base of the commands that draw a single diagram of a repository. */
abstract class DiagramCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "REPO",
      converter = TemporaryClones.Recent.class,
      description = "The folder or git URL to read.")
  Path repository = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .svg, .png, .excalidraw, .excalidraw.md, .mmd or .canvas file, or - for Mermaid on standard output (default).")
  String output = "-";

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin DiagramStyleFlags diagramStyle = new DiagramStyleFlags();

  DiagramCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the method whose flow the diagram needs, or an empty string if it needs none. */
  abstract String method();

  abstract Diagram view(CodebaseIndex index, Pipeline pipeline);

  @Override
  public void run() {
    SingleFileOutput file =
        output.equals("-")
            ? null
            : SingleFileOutput.claim(Path.of(output), SingleFileOutput.DIAGRAM);
    OutputFormat format =
        OutputFormat.of(file == null ? "" : file.extension()).orElse(OutputFormat.MERMAID);
    Pipeline pipeline = flags.pipeline(repository, "", terminal);
    var emitters =
        new Emitters(diagramStyle.appliedTo(pipeline.configuration().output(), List.of(format)));
    Codebase codebase = pipeline.analyze(pipeline.domainsIn(Generation.DEFAULT_MODEL), method());
    byte[] drawing = emitters.draw(codebase, index -> view(index, pipeline));
    emitters.warnings().forEach(pipeline::warn);
    if (file == null) {
      terminal.out().print(new String(drawing, UTF_8));
      return;
    }
    file.write(drawing).forEach(pipeline::warn);
    if (!flags.quiet) {
      terminal.result("Wrote    " + output);
    }
  }
}
