package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.model.Language;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lists folders on disk in a fixed order, without following symbolic links. */
final class FolderListing {
  static final Set<String> BUILD_FILES = Set.of("pom.xml", "build.gradle", "build.gradle.kts");

  /** Limits the search for source files in a folder that will be skipped anyway. */
  private static final int MAX_FOLDERS_SEARCHED = 500;

  private FolderListing() {}

  static List<Path> entries(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    Collections.sort(entries);
    return entries;
  }

  /**
   * Returns the last segment of a path, decoded correctly even if the locale's charset cannot
   * represent it.
   */
  static String name(Path entry) {
    String name = String.valueOf(entry.getFileName());
    if (name.chars().allMatch(c -> c < 0x80 && c != '?')) {
      return name;
    }
    // A URI carries the name's bytes, which decode as UTF-8 whatever the locale.
    String path = entry.toUri().getPath();
    return RepoPaths.name(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
  }

  static boolean isFolder(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean hasBuildFile(Path folder) {
    return BUILD_FILES.stream()
        .anyMatch(name -> Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
  }

  static Optional<Path> firstJavaFile(Path folder) {
    Deque<Path> pending = new ArrayDeque<>(List.of(folder));
    for (int searched = 0; !pending.isEmpty() && searched < MAX_FOLDERS_SEARCHED; searched++) {
      for (Path entry : entriesIfReadable(pending.pop())) {
        if (isFolder(entry)) {
          pending.push(entry);
        } else if (Language.isJvmSource(entry.toString())
            && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
          return Optional.of(entry);
        }
      }
    }
    return Optional.empty();
  }

  static List<Path> entriesIfReadable(Path folder) {
    try {
      return entries(folder);
    } catch (IOException e) {
      return List.of();
    }
  }
}
