package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Reads a single file outside the repository index: one that the user names, or one that is needed
 * before the repository is indexed.
 */
public final class StandaloneTextFile {
  private static final long MAX_BYTES = 8 << 20;

  private static final int MAX_DRAWING_BYTES = 64 << 20;

  private StandaloneTextFile() {}

  /**
   * Returns whether the folder has a regular file of this name. A symbolic link does not count,
   * since it could lead out of the repository.
   */
  public static boolean isIn(Path folder, String name) {
    return Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  /**
   * Returns a file's text with {@code \n} line ends. An encoding that would have to be guessed is
   * an error, since the text ends up in names.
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

  /** Decodes bytes that were already read, in the same way as {@link #text(Path)}. */
  public static String text(byte[] bytes, String name) {
    TextDecoder.Decoded decoded = TextDecoder.decode(bytes, null);
    if (decoded.guess().isPresent()) {
      throw new InputException(name + " is not valid UTF-8 or UTF-16; save it as UTF-8");
    }
    return decoded.text();
  }

  /**
   * Returns the bytes of a drawing or an image, which may be larger than a text file or come
   * through a pipe.
   */
  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in, file.toString());
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  public static byte[] bytes(InputStream in, String name) {
    try {
      byte[] bytes = in.readNBytes(MAX_DRAWING_BYTES + 1);
      if (bytes.length > MAX_DRAWING_BYTES) {
        throw new InputException(
            "cannot read " + name + ": it is larger than " + (MAX_DRAWING_BYTES >> 20) + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException("cannot read " + name, e);
    }
  }

  /**
   * Returns the start of a file, enough for any list of ignore patterns, guessing the encoding if
   * necessary.
   */
  static String readStart(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return TextDecoder.decode(in.readNBytes((int) MAX_BYTES), null).text();
    }
  }
}
