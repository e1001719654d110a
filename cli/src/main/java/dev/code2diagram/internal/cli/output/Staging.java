package dev.code2diagram.internal.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** A hidden folder where files are written in full before any is moved into place. */
final class Staging implements AutoCloseable {
  static final String PREFIX = ".code2diagram-tmp";

  private final Path folder;
  private int files;

  /** Inside the destination, so that each move stays on one file system and is atomic. */
  Staging(Path destination) throws IOException {
    Files.createDirectories(destination);
    folder = Files.createTempDirectory(destination, PREFIX);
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
    for (int at = 0; at < files; at++) {
      Files.deleteIfExists(folder.resolve(Integer.toString(at)));
    }
    Files.delete(folder);
  }
}
