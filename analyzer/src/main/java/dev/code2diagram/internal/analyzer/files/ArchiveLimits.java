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

/** The limits on what the classes in a jar may expand to. Nothing else in it is ever unpacked. */
public final class ArchiveLimits {
  public static final int MOST_MIB_OF_A_CLASS = 32;
  private static final int MOST_GIB_OF_ALL = 4;

  private ArchiveLimits() {}

  /**
   * The paths of the classes that are too large to read; none for a folder.
   *
   * @throws InputException when it is no jar, or the others are too large together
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
        if (size > (long) MOST_MIB_OF_A_CLASS << 20) {
          oversized.add(entry.getName());
        }
        total += size;
        if (total > (long) MOST_GIB_OF_ALL << 30) {
          throw new InputException(
              "cannot read "
                  + place
                  + ": its classes expand to more than "
                  + MOST_GIB_OF_ALL
                  + " GiB");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("cannot read " + place + ": it is not a whole jar");
    }
    return oversized;
  }

  /**
   * Up to just past the limit. A stated size may be false, but deflating shrinks 1,032 times at
   * most.
   */
  private static long size(ZipFile jar, ZipEntry entry) throws IOException {
    long limit = ((long) MOST_MIB_OF_A_CLASS << 20) + 1;
    if (entry.getCompressedSize() * 1032 < limit) {
      return entry.getSize();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return in.skip(limit);
    }
  }
}
