package dev.code2diagram.internal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The one file that {@code analyze} writes. */
public final class ModelFile {
  private static final int HEADER_BYTES = 200;

  private final Path file;

  private ModelFile(Path file) {
    this.file = file;
  }

  /** Checks, before any work is done, that the file is new, empty or an earlier model. */
  public static ModelFile claim(Path file) {
    if (Files.isDirectory(file) || !file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException(
          "cannot write a model to " + file + "; name a .json file, or - for standard output");
    }
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        String header = new String(in.readNBytes(HEADER_BYTES), UTF_8);
        if (!header.isBlank() && !header.contains("\"formatVersion\"")) {
          throw new InputException(file + " exists and is not a model; name another file with -o");
        }
      } catch (IOException e) {
        throw new InputException("cannot read " + file, e);
      }
    }
    return new ModelFile(file);
  }

  public void write(byte[] json) {
    try (var staging = new Staging(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      Staging.move(staging.write(json), file);
    } catch (IOException e) {
      throw new InputException("cannot write " + file, e);
    }
  }
}
