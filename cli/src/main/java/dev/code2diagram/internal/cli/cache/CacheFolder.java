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
 * The packs of all runs and versions. A pack gets its name only when it is whole, so runs need no
 * lock. A pack's time is that of its last use.
 *
 * @param version begins the names of the packs that this code can read
 */
record CacheFolder(Path path, String version, long mostBytes) {
  static final long MOST_BYTES = 512L << 20;
  static final int MOST_PACKS = 256;

  private static final String PACK = ".pack";
  private static final String DRAFT = ".draft";

  /** An older draft is a killed run's. */
  private static final Duration LONGEST_RUN = Duration.ofHours(6);

  /** Where the platform keeps caches; none for a user without a home. */
  static Optional<Path> usualPlace(Map<String, String> environment, String system) {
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
      // The name is not ASCII, and the locale is.
      return Optional.empty();
    }
  }

  /** This version's, the one used last first. */
  List<Path> packs() {
    return files(PACK).stream()
        .map(Listed::file)
        .filter(file -> file.getName().startsWith(version + "-"))
        .map(File::toPath)
        .toList();
  }

  /** An empty file that only this user can read, since answers hold the literals of the sources. */
  Path draft() throws IOException {
    return Files.createTempFile(Files.createDirectories(path), version + "-", DRAFT);
  }

  void publish(Path draft) throws IOException {
    String name = String.valueOf(draft.getFileName());
    Files.move(draft, path.resolve(name.replace(DRAFT, PACK)), StandardCopyOption.ATOMIC_MOVE);
  }

  static void markUsed(Collection<Path> packs) {
    long now = Instant.now().toEpochMilli();
    packs.forEach(pack -> pack.toFile().setLastModified(now));
  }

  /** Deletes what was used longest ago, down to the limits. */
  void trim() {
    long bytes = 0;
    int count = 0;
    for (Listed pack : files(PACK)) {
      bytes += pack.bytes();
      count++;
      if (bytes > mostBytes || count > MOST_PACKS) {
        pack.file().delete();
      }
    }
    long stale = Instant.now().minus(LONGEST_RUN).toEpochMilli();
    files(DRAFT).stream()
        .filter(draft -> draft.time() < stale)
        .forEach(draft -> draft.file().delete());
  }

  /** Taken once, as other runs change the files while they are sorted. */
  private record Listed(File file, long time, long bytes) {}

  private List<Listed> files(String ending) {
    return Stream.ofNullable(path.toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> file.getName().endsWith(ending) && file.isFile())
        .map(file -> new Listed(file, file.lastModified(), file.length()))
        .sorted(Comparator.comparingLong(Listed::time).thenComparingLong(Listed::bytes).reversed())
        .toList();
  }
}
