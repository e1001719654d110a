package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that draws one diagram on demand. */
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
  @Mixin DiagramStyleFlags look = new DiagramStyleFlags();

  DiagramCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The method whose flow it needs; empty for none in particular. */
  abstract String method();

  abstract Diagram view(CodebaseIndex atlas);

  @Override
  public void run() {
    SingleFileOutput file =
        output.equals("-")
            ? null
            : SingleFileOutput.claim(Path.of(output), SingleFileOutput.DIAGRAM);
    OutputFormat format =
        OutputFormat.of(file == null ? "" : file.extension()).orElse(OutputFormat.MERMAID);
    var analysis = new Analysis(repository, flags, terminal);
    var emitters = new Emitters(look.over(analysis.configuration.edition(), List.of(format)));
    byte[] drawing = emitters.draw(analysis.run(method()), this::view);
    emitters.warnings().forEach(analysis::warn);
    if (file == null) {
      terminal.out().print(new String(drawing, UTF_8));
      return;
    }
    file.write(drawing).forEach(analysis::warn);
    if (!flags.quiet) {
      terminal.result("Wrote    " + output);
    }
  }
}
