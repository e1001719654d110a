package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The model that an earlier run left behind. */
public final class PreviousModelReader {
  private PreviousModelReader() {}

  /** For one that the user names. */
  public static PreviousDomains read(Path fileOrFolder) {
    Path file = fileOf(fileOrFolder);
    try (InputStream in = Files.newInputStream(file)) {
      return PreviousDomains.read(in);
    } catch (IOException e) {
      throw new InputException("cannot start from " + file, e);
    }
  }

  /**
   * For the place where one may be. A damaged one is a warning, as this run is about to replace it.
   */
  public static PreviousDomains ifPresent(Path file, Consumer<String> warn) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && file.toFile().length() > 0
          ? read(file)
          : PreviousDomains.NONE;
    } catch (InputException e) {
      if (e.getCause() instanceof VersionedJson.TooNew) {
        throw e;
      }
      warn.accept(e.getMessage() + "; grouping afresh");
      return PreviousDomains.NONE;
    }
  }

  /** All of it but the calls. */
  public static Codebase whole(Path fileOrFolder) {
    Path file = fileOf(fileOrFolder);
    try (InputStream in = Files.newInputStream(file)) {
      return ModelJson.read(in);
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /** Whether the path is a JSON file, or an output folder with a model. */
  public static boolean isAt(Path path) {
    return (Files.isRegularFile(path) && !path.toString().matches("(?i).*\\.[jw]ar"))
        || (Files.isRegularFile(path.resolve("model.json"))
            && (OutputFolder.isOurs(path) || Files.isDirectory(path.resolve("diagrams"))));
  }

  private static Path fileOf(Path fileOrFolder) {
    return Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve("model.json") : fileOrFolder;
  }
}
