package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/**
 * A hidden temporary folder in which files are written completely before any is moved into place.
 * Ctrl-C takes effect only after it is closed.
 */
final class StagingFolder implements AutoCloseable {
  static final String PREFIX = ".code2diagram-tmp";

  private final Path folder;
  private final ShutdownGuard shutdownGuard;
  private int files;

  /**
   * Creates the staging folder inside the destination, so that each move stays on one file system
   * and is atomic.
   */
  StagingFolder(Path destination) throws IOException {
    shutdownGuard = new ShutdownGuard();
    try {
      Files.createDirectories(destination);
      folder = Files.createTempDirectory(destination, PREFIX);
    } catch (IOException e) {
      shutdownGuard.close();
      throw e;
    }
  }

  Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve(Integer.toString(files++)), bytes);
  }

  static void move(Path staged, Path target) throws IOException {
    Files.createDirectories(Objects.requireNonNull(target.toAbsolutePath().getParent()));
    Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (shutdownGuard) {
      TemporaryFolder.deleteTree(folder);
    }
  }
}
