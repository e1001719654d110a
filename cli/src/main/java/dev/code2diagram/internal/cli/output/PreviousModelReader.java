package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Reads the {@code model.json} that an earlier run wrote. */
public final class PreviousModelReader {
  /** The name of the model in a snapshot that has been reduced. */
  static final String COMPRESSED = "model.json.gz";

  private PreviousModelReader() {}

  /**
   * Reads the domains from a model file or output folder that the user named, and fails if it
   * cannot be read.
   */
  public static PreviousDomains read(Path fileOrFolder) {
    Path file = fileOf(fileOrFolder);
    try (InputStream in = open(file)) {
      return PreviousDomains.read(in);
    } catch (IOException e) {
      throw new InputException("cannot start from " + file, e);
    }
  }

  /**
   * Reads the domains from a model file that may not exist. A damaged file gives only a warning,
   * since this run is about to replace it.
   */
  public static PreviousDomains ifPresent(Path file, Consumer<String> warn) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && file.toFile().length() > 0
          ? read(file)
          : PreviousDomains.NONE;
    } catch (InputException e) {
      if (e.getCause() instanceof VersionedJson.NewerFormatException) {
        throw e;
      }
      Optional<PreviousDomains> merged = fromConflict(file);
      if (merged.isEmpty()) {
        warn.accept(e.getMessage() + "; grouping afresh");
      }
      return merged.orElse(PreviousDomains.NONE);
    }
  }

  /** Reads the domains of the first whole side of a model in which git has left a conflict. */
  private static Optional<PreviousDomains> fromConflict(Path file) {
    try (InputStream in = open(file)) {
      return GitConflict.in(in.readAllBytes()).stream()
          .flatMap(conflict -> conflict.sides().stream())
          .flatMap(side -> domainsOf(side).stream())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<PreviousDomains> domainsOf(byte[] model) {
    try {
      return Optional.of(PreviousDomains.read(new ByteArrayInputStream(model)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Reads the whole model except its calls. */
  public static Codebase readCodebase(Path fileOrFolder) {
    Path file = fileOf(fileOrFolder);
    try (InputStream in = open(file)) {
      return ModelJson.read(in);
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /**
   * Returns whether the path should be read as a model: any file other than a jar or war, or an
   * output folder with a {@code model.json}.
   */
  public static boolean isModel(Path path) {
    return (Files.isRegularFile(path) && !path.toString().matches("(?i).*\\.[jw]ar"))
        || (Files.isRegularFile(fileOf(path))
            && (OutputFolder.isGeneratedSite(path) || Files.isDirectory(path.resolve("diagrams"))));
  }

  private static Path fileOf(Path fileOrFolder) {
    if (!Files.isDirectory(fileOrFolder)) {
      return fileOrFolder;
    }
    Path plain = fileOrFolder.resolve("model.json");
    Path compressed = fileOrFolder.resolve(COMPRESSED);
    return !Files.exists(plain) && Files.exists(compressed) ? compressed : plain;
  }

  private static InputStream open(Path file) throws IOException {
    return file.toString().endsWith(".gz")
        ? new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))
        : Files.newInputStream(file);
  }
}
