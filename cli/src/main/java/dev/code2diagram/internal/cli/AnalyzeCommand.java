package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.RunSummary;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ModelJson;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code analyze}, which writes only the model of a repository, as JSON. */
@Command(
    name = "analyze",
    description = "Write only the model, with its domains, as JSON.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class AnalyzeCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "REPO",
      converter = TemporaryClones.Recent.class,
      description = "The folder or git URL to read.")
  Path repository = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .json file, or - for standard output (default).")
  String output = "-";

  @Mixin AnalysisFlags flags = new AnalysisFlags();

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    SingleFileOutput file =
        output.equals("-") ? null : SingleFileOutput.claim(Path.of(output), SingleFileOutput.MODEL);
    Pipeline pipeline = flags.pipeline(repository, "", terminal);
    Codebase codebase =
        pipeline.analyze(pipeline.domainsIn(file == null ? null : Path.of(output)), "");
    byte[] json = ModelJson.write(codebase);

    if (file == null) {
      terminal.out().print(new String(json, UTF_8));
      return;
    }
    file.write(json);
    if (!flags.quiet) {
      RunSummary.of(codebase).forEach(terminal::result);
      pipeline.remarks().forEach(terminal::result);
      terminal.result("Wrote    " + output);
    }
  }
}
