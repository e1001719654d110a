package dev.code2diagram.internal.cli.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folder that holds the cache's pack files, from all runs and versions. A pack is renamed into
 * place only when it is complete, so concurrent runs need no lock. A pack's modification time
 * records its last use.
 *
 * @param version the prefix of the names of the packs that this build can read
 */
record CacheFolder(Path path, String version, long maxBytes) {
  static final long MAX_BYTES = 512L << 20;
  static final int MAX_PACKS = 256;

  private static final String PACK_SUFFIX = ".pack";
  private static final String DRAFT_SUFFIX = ".draft";

  /** An unfinished pack older than this was left by a killed run, and is deleted. */
  private static final Duration MAX_DRAFT_AGE = Duration.ofHours(6);

  /**
   * Returns the cache folder in the platform's usual location, or nothing if the user has no home
   * folder.
   */
  static Optional<Path> defaultLocation(Map<String, String> environment, String system) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
    return Stream.of(
            environment.getOrDefault("XDG_CACHE_HOME", ""),
            system.startsWith("Windows") ? environment.getOrDefault("LOCALAPPDATA", "") : "",
            home.isEmpty() ? "" : home + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache"))
        .map(File::new)
        .filter(File::isAbsolute)
        .findFirst()
        .flatMap(CacheFolder::below);
  }

  private static Optional<Path> below(File base) {
    try {
      return Optional.of(base.toPath().resolve("code2diagram"));
    } catch (InvalidPathException e) {
      // The folder's name has characters that the ASCII locale cannot represent.
      return Optional.empty();
    }
  }

  /** Returns the packs that this build can read, the most recently used first. */
  List<Path> packs() {
    return files(PACK_SUFFIX).stream()
        .map(FileInfo::file)
        .filter(file -> file.getName().startsWith(version + "-"))
        .map(File::toPath)
        .toList();
  }

  /**
   * Creates an empty file for a new pack. Only this user can read it, since cached results contain
   * literals from the sources.
   */
  Path draft() throws IOException {
    return Files.createTempFile(Files.createDirectories(path), version + "-", DRAFT_SUFFIX);
  }

  void publish(Path draft) throws IOException {
    String name = String.valueOf(draft.getFileName());
    Files.move(
        draft,
        path.resolve(name.replace(DRAFT_SUFFIX, PACK_SUFFIX)),
        StandardCopyOption.ATOMIC_MOVE);
  }

  static void markUsed(Collection<Path> packs) {
    long now = Instant.now().toEpochMilli();
    packs.forEach(pack -> pack.toFile().setLastModified(now));
  }

  /** Deletes the least recently used packs until the folder is within its limits. */
  void trim() {
    long bytes = 0;
    int count = 0;
    for (FileInfo pack : files(PACK_SUFFIX)) {
      bytes += pack.bytes();
      count++;
      if (bytes > maxBytes || count > MAX_PACKS) {
        pack.file().delete();
      }
    }
    long stale = Instant.now().minus(MAX_DRAFT_AGE).toEpochMilli();
    files(DRAFT_SUFFIX).stream()
        .filter(draft -> draft.time() < stale)
        .forEach(draft -> draft.file().delete());
  }

  /**
   * A file with its time and size, which are read once because other runs may change them during
   * sorting.
   */
  private record FileInfo(File file, long time, long bytes) {}

  private List<FileInfo> files(String ending) {
    return Stream.ofNullable(path.toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> file.getName().endsWith(ending) && file.isFile())
        .map(file -> new FileInfo(file, file.lastModified(), file.length()))
        .sorted(
            Comparator.comparingLong(FileInfo::time).thenComparingLong(FileInfo::bytes).reversed())
        .toList();
  }
}
