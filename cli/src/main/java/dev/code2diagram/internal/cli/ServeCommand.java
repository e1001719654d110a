package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.Stamps;
import dev.code2diagram.internal.cli.output.Manifest;
import dev.code2diagram.internal.cli.output.OutputFolder;
import dev.code2diagram.internal.cli.serve.Server;
import dev.code2diagram.internal.cli.serve.Watch;
import dev.code2diagram.internal.model.InputException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code code2diagram serve}. It ends when it is interrupted. */
@Command(
    name = "serve",
    description = "Serves a site to this machine alone. Given a repository, writes its site first.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false)
final class ServeCommand implements Runnable {
  private static final int LAST_PORT = 65_535;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      converter = Clones.Recent.class,
      description = "An output folder, or a repository.")
  Path path = Path.of("");

  @Option(
      names = "--watch",
      description = "Write the site again when the repository changes, and reload the open pages.")
  boolean watch;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or the next free one after it (default: 8000).")
  int port = 8000;

  @Mixin Generation generation = new Generation();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException("--port must be from 0 to " + LAST_PORT + ", not " + port);
    }
    boolean isSite =
        OutputFolder.isOurs(path)
            || (OutputFolder.hasIndex(path)
                && Stamps.of(path, Manifest.FILE_NAME).keySet().stream()
                    .noneMatch(file -> file.endsWith(".java")));
    // Before the first run, so that a change during it is not missed.
    Optional<Watch> changes = watch ? Optional.of(new Watch(this::stamps)) : Optional.empty();
    if (!isSite) {
      generation.run(path, terminal).summary().stream()
          .filter(line -> !generation.site.flags.quiet)
          .forEach(terminal::result);
    }
    try (var server = new Server(isSite ? path : generation.output, port, watch)) {
      terminal.result(
          "Serving  http://localhost:"
              + server.port()
              + "/"
              + (port == 0 || port == server.port() ? "" : " (" + port + " is busy)")
              + (watch ? " and watching " + path : "")
              + " until Ctrl-C");
      while (changes.isPresent()) {
        changes.get().awaitChange();
        if (isSite || regenerate()) {
          server.reload();
        }
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Object stamps() {
    return Stream.of(path, generation.site.template, generation.site.flags.config)
        .filter(Objects::nonNull)
        .map(watched -> Stamps.of(watched, Manifest.FILE_NAME))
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
