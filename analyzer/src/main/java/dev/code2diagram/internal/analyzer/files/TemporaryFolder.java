package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A temporary folder that is deleted when it is closed or when the program is stopped. */
public final class TemporaryFolder implements AutoCloseable {
  public final Path folder;
  private final Thread hook = new Thread(this::delete);

  public TemporaryFolder() {
    try {
      folder = Files.createTempDirectory("code2diagram-");
    } catch (IOException e) {
      throw new InputException(
          "cannot make a temporary folder in " + System.getProperty("java.io.tmpdir"), e);
    }
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Writes a file below the folder. A path that would lead out of the folder is refused. */
  public void write(String path, byte[] bytes) throws IOException {
    Path file = folder.resolve(path).normalize();
    if (!file.startsWith(folder) || file.equals(folder)) {
      throw new IOException("a path leads out of the repository");
    }
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Files.write(file, bytes);
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The program is already stopping.
    }
  }

  /** Deletes a folder and everything below it. Symbolic links are removed, not followed. */
  public static void deleteTree(Path top) throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.delete(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path emptied, @Nullable IOException failure)
              throws IOException {
            Files.delete(emptied);
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void delete() {
    try {
      deleteTree(folder);
    } catch (IOException e) {
      // The operating system will clear its temporary folder eventually.
    }
  }
}
