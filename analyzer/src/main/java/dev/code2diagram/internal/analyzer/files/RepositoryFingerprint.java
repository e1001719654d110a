package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/**
 * Sums up all that a run may see of a repository's folder, to tell whether any of it has changed.
 */
public final class RepositoryFingerprint {
  /** A larger file that is no source is known by its size and time, and is not read. */
  private static final long LARGEST_READ = 1 << 20;

  /** With more files than this, most of them ignored, looking at each would cost too much. */
  private static final int MOST_FILES = 200_000;

  private record Entry(String path, BasicFileAttributes attributes) {}

  private RepositoryFingerprint() {}

  /**
   * Returns a line for each file, or nothing if the folder is too large or cannot be listed. Files
   * that are ignored or hidden count too, because class files, workflows and the very presence of a
   * path can change the output. Folders that hold a file named {@code outputMarker} do not count.
   */
  public static Optional<List<String>> of(Repository repository, String outputMarker) {
    List<Entry> entries = new ArrayList<>();
    try {
      if (!Files.isDirectory(repository.root())
          || !list(repository.root(), "", outputMarker, entries)) {
        return Optional.empty();
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    Repository quiet = repository.withFreshLog();
    return Optional.of(Workers.map(entries, entry -> entry.path() + " " + state(entry, quiet)));
  }

  /** Adds the files below a folder, and tells whether they were few enough. */
  private static boolean list(Path folder, String path, String outputMarker, List<Entry> entries)
      throws IOException {
    for (Path file : FolderListing.entries(folder)) {
      String name = FolderListing.name(file);
      String child = RepoPaths.join(path, name);
      var attributes =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!attributes.isDirectory()) {
        entries.add(new Entry(child, attributes));
      } else if (!name.equals(".git")
          && !name.equals("node_modules")
          && !Files.exists(file.resolve(outputMarker), LinkOption.NOFOLLOW_LINKS)
          && !list(file, child, outputMarker, entries)) {
        return false;
      }
    }
    return entries.size() <= MOST_FILES;
  }

  private static String state(Entry entry, Repository repository) {
    long size = entry.attributes().size();
    if (!repository.hasFile(entry.path())
        || (size > LARGEST_READ && !Language.isSource(entry.path()))) {
      return size + " " + entry.attributes().lastModifiedTime().to(TimeUnit.NANOSECONDS);
    }
    var checksum = new CRC32();
    repository.bytes(entry.path()).ifPresent(checksum::update);
    return size + " " + checksum.getValue();
  }
}
