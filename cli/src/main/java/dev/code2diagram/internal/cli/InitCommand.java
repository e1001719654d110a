package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.StarterConfigWriter;
import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.RunSummary;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.model.Codebase;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code init}, which writes a first configuration file that pins today's domains. */
@Command(
    name = "init",
    description = "Write a commented code2diagram.yaml that holds today's domains.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class InitCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "REPO", description = "The folder to read.")
  Path repository = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A new .yaml file, or - for standard output (default: REPO/code2diagram.yaml).")
  @Nullable String output;

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin DiagramStyleFlags diagramStyle = new DiagramStyleFlags();

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Path target =
        output == null
            ? ConfigFile.in(repository).orElse(repository.resolve(ConfigFile.NAME))
            : Path.of(output);
    SingleFileOutput file =
        "-".equals(output) ? null : SingleFileOutput.claimNew(target, Set.of("yaml", "yml"));
    Pipeline pipeline = flags.pipeline(repository, "", terminal);
    OutputOptions outputOptions =
        diagramStyle.appliedTo(pipeline.configuration().output(), List.of());
    Codebase codebase = pipeline.analyze(pipeline.domainsIn(Generation.DEFAULT_MODEL), "");
    String text = StarterConfigWriter.write(codebase, pipeline.configuration(), outputOptions);
    if (file == null) {
      terminal.out().print(text);
      return;
    }
    file.write(text.getBytes(UTF_8));
    if (!flags.quiet) {
      terminal.result(RunSummary.domains(codebase));
      pipeline.remarks().forEach(terminal::result);
      terminal.result("Wrote    " + target);
    }
  }
}
