package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Limits the uncompressed size of the classes in a jar. No other entry of a jar is ever unpacked.
 */
public final class ArchiveLimits {
  public static final int MAX_CLASS_MIB = 32;
  private static final int MAX_TOTAL_GIB = 4;

  /** The highest compression ratio that the deflate format can reach. */
  private static final int MAX_DEFLATE_RATIO = 1032;

  private ArchiveLimits() {}

  /**
   * Returns the paths of the classes in a jar that are too large to read, or an empty list for a
   * folder.
   *
   * @throws InputException if the file is not a jar, or its classes are too large in total
   */
  public static List<String> oversized(Path place) {
    List<String> oversized = new ArrayList<>();
    if (!Files.isRegularFile(place)) {
      return oversized;
    }
    try (var jar = new ZipFile(place.toFile())) {
      long total = 0;
      for (ZipEntry entry :
          jar.stream().filter(entry -> entry.getName().endsWith(".class")).toList()) {
        long size = size(jar, entry);
        if (size > (long) MAX_CLASS_MIB << 20) {
          oversized.add(entry.getName());
        }
        total += size;
        if (total > (long) MAX_TOTAL_GIB << 30) {
          throw new InputException(
              "cannot read "
                  + place
                  + ": its classes expand to more than "
                  + MAX_TOTAL_GIB
                  + " GiB");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("cannot read " + place + ": it is not a whole jar");
    }
    return oversized;
  }

  /**
   * Returns an entry's uncompressed size, counting no further than just past the limit. The stated
   * size may be false, so it is trusted only if the entry could not reach the limit even at the
   * highest compression ratio.
   */
  private static long size(ZipFile jar, ZipEntry entry) throws IOException {
    long limit = ((long) MAX_CLASS_MIB << 20) + 1;
    if (entry.getCompressedSize() * MAX_DEFLATE_RATIO < limit) {
      return entry.getSize();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return in.skip(limit);
    }
  }
}
