package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A text file that the user names, or that we look for before the repository is indexed. */
public final class StandaloneTextFile {
  private static final long MAX_BYTES = 8 << 20;

  private static final int MOST_OF_A_DRAWING = 64 << 20;

  private StandaloneTextFile() {}

  /** A link does not count, since it could lead out of the repository. */
  public static boolean isIn(Path folder, String name) {
    return Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  /**
   * With {@code \n} line ends. A guessed encoding is an error, since what is in it ends up in
   * names.
   */
  public static String text(Path file) {
    try {
      if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
        throw new InputException(
            "cannot read "
                + file
                + ": it is a folder, or larger than "
                + (MAX_BYTES >> 20)
                + " MiB");
      }
      return text(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /** As {@link #text(Path)}, of what was read already. */
  public static String text(byte[] bytes, String name) {
    TextDecoder.Decoded decoded = TextDecoder.decode(bytes, null);
    if (decoded.guess().isPresent()) {
      throw new InputException(name + " is not valid UTF-8 or UTF-16; save it as UTF-8");
    }
    return decoded.text();
  }

  /** Of a drawing or a picture, which may be larger than a text, or come through a pipe. */
  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in, file.toString());
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  public static byte[] bytes(InputStream in, String name) {
    try {
      byte[] bytes = in.readNBytes(MOST_OF_A_DRAWING + 1);
      if (bytes.length > MOST_OF_A_DRAWING) {
        throw new InputException(
            "cannot read " + name + ": it is larger than " + (MOST_OF_A_DRAWING >> 20) + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException("cannot read " + name, e);
    }
  }

  /** As much of a file as a list of patterns could need, in whatever encoding. */
  static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return TextDecoder.decode(in.readNBytes((int) MAX_BYTES), null).text();
    }
  }
}
