package dev.code2diagram.internal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The one file that a command writes. Its extension picks the format. */
public final class SingleFile {
  /** For each extension, a text by which a file that we wrote is known. */
  public static final Map<String, String> MODEL = Map.of("json", "\"formatVersion\"");

  /**
   * Excalidraw puts its own name in a file that it saves, so an edited one is not taken for ours.
   */
  public static final Map<String, String> SEQUENCE =
      Map.of(
          "svg",
          "data-kind=\"sequence\"",
          "excalidraw",
          "\"source\":\"code2diagram\"",
          "mmd",
          "\n---\nsequenceDiagram");

  private static final int HEADER_BYTES = 1000;

  private final Path file;
  private final String extension;

  private SingleFile(Path file, String extension) {
    this.file = file;
    this.extension = extension;
  }

  /**
   * Checks, before any work is done, that the file is of one of the formats, and new, empty or
   * ours.
   */
  public static SingleFile claim(Path file, Map<String, String> formats) {
    String extension =
        file.toString().substring(file.toString().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String mark = formats.get(extension);
    if (Files.isDirectory(file) || mark == null) {
      throw new InputException(
          "cannot write to "
              + file
              + "; name a "
              + formats.keySet().stream()
                  .sorted()
                  .map(name -> "." + name)
                  .collect(Collectors.joining(" or "))
              + " file, or - for standard output");
    }
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        String header = new String(in.readNBytes(HEADER_BYTES), UTF_8);
        if (!header.isBlank() && !header.contains(mark)) {
          throw new InputException(
              file + " exists and is not what this command writes; name another file with -o");
        }
      } catch (IOException e) {
        throw new InputException("cannot read " + file, e);
      }
    }
    return new SingleFile(file, extension);
  }

  public String extension() {
    return extension;
  }

  public void write(byte[] bytes) {
    try (var staging = new Staging(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      Staging.move(staging.write(bytes), file);
    } catch (IOException e) {
      throw new InputException("cannot write " + file, e);
    }
  }
}
