package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.LooseFile;
import dev.code2diagram.internal.cli.output.SingleFile;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.reader.json.JsonDiagrams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code code2diagram render}. */
@Command(
    name = "render",
    description =
        "Draws a graph that someone wrote: graph JSON, a Mermaid flowchart or sequence, a JSON Canvas or an Excalidraw file.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false)
final class RenderCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "INPUT",
      arity = "0..1",
      description = "The file to read, or - for standard input.")
  @Nullable String input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .svg, .png, .excalidraw, .excalidraw.md, .mmd, .canvas or .html file, or - for Mermaid on standard output (default). Repeatable.")
  List<String> outputs = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "A title above the diagram.")
  String title = "";

  @Mixin DraftFlags draft = new DraftFlags();
  @Mixin LookFlags look = new LookFlags();

  @Option(
      names = "--schema",
      description = "Print the JSON Schema of graph JSON, and draw nothing.")
  boolean schema;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print warnings and errors only.")
  boolean quiet;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (schema) {
      terminal.out().print(JsonDiagrams.schema());
      return;
    } else if (input == null) {
      throw new InputException(
          "name the file to draw, or - for standard input (see 'code2diagram render --help')");
    }
    Path source = input.equals("-") ? null : Path.of(input);
    List<String> names = outputs.stream().filter(name -> !name.equals("-")).distinct().toList();
    List<SingleFile> files =
        names.stream().map(name -> Rendering.claim(Path.of(name), source)).toList();
    boolean prints = outputs.isEmpty() || outputs.contains("-");
    String name = source == null ? "standard input" : input;
    Rendering rendering =
        draft.read(
            source == null ? LooseFile.bytes(System.in, name) : LooseFile.bytes(source),
            name,
            title,
            look);
    Map<Format, byte[]> drawn =
        rendering.write(files, prints ? List.of(Format.MERMAID) : List.of());
    rendering.warnings().forEach(warning -> terminal.note("warning: " + warning));
    if (prints) {
      terminal.out().print(new String(Objects.requireNonNull(drawn.get(Format.MERMAID)), UTF_8));
    } else if (!quiet) {
      terminal.result("Wrote    " + Prose.list(names));
    }
  }
}
