package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.cli.output.SingleFile;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.model.Codebase;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code code2diagram sequence REPO 'Type#method' -o FILE}. */
@Command(
    name = "sequence",
    description = "Draw what happens when one method runs.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class SequenceCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "REPO", description = "The folder to read.")
  Path repository = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "METHOD",
      description = "Such as 'Cart#add', or where that is ambiguous 'shop.Cart#add(Item,int)'.")
  String method = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .svg, .excalidraw or .mmd file, or - for Mermaid on standard output (default).")
  String output = "-";

  @Mixin AnalysisFlags flags = new AnalysisFlags();

  SequenceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    SingleFile file =
        output.equals("-") ? null : SingleFile.claim(Path.of(output), SingleFile.SEQUENCE);
    Codebase codebase = flags.analyze(repository, method, terminal.progress(flags.quiet));
    String text =
        Emitters.sequence(
            codebase, codebase.behaviour().flows().get(0), file == null ? "mmd" : file.extension());
    Summary.warnings(codebase).forEach(terminal::note);
    if (file == null) {
      terminal.out().print(text);
      return;
    }
    file.write(text.getBytes(UTF_8));
    if (!flags.quiet) {
      terminal.result("Wrote    " + output);
    }
  }
}
