package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.FileTimestamps;
import dev.code2diagram.internal.analyzer.files.StandaloneTextFile;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.cli.output.OutputManifest;
import dev.code2diagram.internal.cli.serve.EditorSession;
import dev.code2diagram.internal.cli.serve.LocalServer;
import dev.code2diagram.internal.cli.serve.PollingWatcher;
import dev.code2diagram.internal.cli.serve.SiteFiles;
import dev.code2diagram.internal.diagramimport.json.JsonFormatDetector;
import dev.code2diagram.internal.editor.EditorPage;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command {@code serve}, which shows a site or a diagram in the browser until it is
 * interrupted.
 */
@Command(
    name = "serve",
    description =
        "Serves a site, or a diagram in the editor, to this machine alone. Given a repository, writes its site first.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false)
final class ServeCommand implements Runnable {
  private static final int LAST_PORT = 65_535;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      converter = TemporaryClones.Recent.class,
      description = "An output folder, a repository, or a file that 'render' reads.")
  Path path = Path.of("");

  @Option(
      names = "--watch",
      description =
          "When PATH changes, write its site again or draw it again, and reload the open pages.")
  boolean watch;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or the next free one after it (default: 8000).")
  int port = 8000;

  @Mixin Generation generation = new Generation();

  @Mixin RenderFlags draft = new RenderFlags();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException("--port must be from 0 to " + LAST_PORT + ", not " + port);
    }
    try {
      if (EditorSession.isDiagram(path)) {
        serveDiagram();
      } else {
        serveSite();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serveDiagram() throws InterruptedException {
    EditorPage.require("serving a diagram");
    boolean isScene = path.toString().toLowerCase(Locale.ROOT).endsWith(".excalidraw");
    Path output = generation.output.equals(Generation.DEFAULT_OUTPUT) ? null : generation.output;
    if (output != null
        ? isScene || !output.toString().endsWith(".excalidraw")
        : isScene && draft.relayout) {
      throw new InputException(
          isScene
              ? "an .excalidraw file is shown as it is and saved in place, so -o and --relayout do not apply"
              : "for a diagram, -o takes the .excalidraw file to save to");
    }
    UnaryOperator<byte[]> draw =
        bytes -> {
          if (isScene) {
            String text = StandaloneTextFile.text(bytes, path.toString());
            JsonFormatDetector.requireScene(text, path.toString());
            return text.getBytes(UTF_8);
          }
          DiagramFileRenderer rendering =
              draft.read(bytes, path.toString(), generation.site.title, generation.site.style);
          byte[] scene =
              rendering
                  .write(
                      Stream.ofNullable(output)
                          .map(file -> DiagramFileRenderer.claim(file, null))
                          .toList(),
                      List.of(OutputFormat.EXCALIDRAW))
                  .get(OutputFormat.EXCALIDRAW);
          rendering.warnings().forEach(warning -> terminal.note("warning: " + warning));
          return Objects.requireNonNull(scene);
        };
    Stream.ofNullable(output).forEach(file -> DiagramFileRenderer.claim(file, null));
    try (var server =
        new LocalServer(new EditorSession(path, isScene ? path : output, draw, watch), port)) {
      announce(server);
      new CountDownLatch(1).await();
    }
  }

  private void serveSite() throws InterruptedException {
    boolean isSite =
        OutputFolder.isGeneratedSite(path)
            || (OutputFolder.hasIndex(path)
                && FileTimestamps.of(path, OutputManifest.FILE_NAME).keySet().stream()
                    .noneMatch(file -> Language.isSource(file) && !file.endsWith(".js")));
    // The watch starts before the first run, so that a change during that run is not missed.
    Optional<PollingWatcher> changes =
        watch ? Optional.of(new PollingWatcher(this::stamps)) : Optional.empty();
    if (!isSite) {
      generation.run(path, terminal).stream()
          .filter(line -> !generation.site.analysis.quiet)
          .forEach(terminal::result);
    }
    var files = new SiteFiles(isSite ? path : generation.output, watch);
    try (var server = new LocalServer(files, port)) {
      announce(server);
      while (changes.isPresent()) {
        changes.get().awaitChange();
        if (isSite || regenerate()) {
          files.reload();
        }
      }
      new CountDownLatch(1).await();
    }
  }

  private void announce(LocalServer server) {
    terminal.result(
        "Serving  http://localhost:"
            + server.port()
            + "/"
            + (port == 0 || port == server.port() ? "" : " (" + port + " is busy)")
            + (watch ? " and watching " + path : "")
            + " until Ctrl-C");
  }

  private Object stamps() {
    return Stream.of(path, generation.site.template, generation.site.analysis.config)
        .filter(Objects::nonNull)
        .map(watched -> FileTimestamps.of(watched, OutputManifest.FILE_NAME))
        .toList();
  }

  /**
   * Half-written input is normal while someone edits, so the last site stays and the watch goes on.
   */
  private boolean regenerate() {
    try {
      generation.run(path, terminal);
      terminal.result("Updated  " + generation.output);
      return true;
    } catch (InputException e) {
      terminal.error(e.getMessage() + "; the site stays as it was");
      return false;
    }
  }
}
