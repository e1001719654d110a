package dev.code2diagram.internal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import dev.code2diagram.internal.model.Snapshot;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder of dated snapshots of the site, which is locked while it is open. Each snapshot is added
 * or removed by a single rename, and the index never lists a missing one, so an interrupted run
 * leaves the history consistent.
 */
public final class SnapshotHistory implements AutoCloseable {
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("'site-'uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);
  private static final int HEADER_BYTES = 1000;
  private static final String INDEX = "index.html";
  private static final String MARK = "content=\"code2diagram history\"";

  /** The snapshots by folder name. The names sort in chronological order. */
  public final NavigableMap<String, Snapshot> snapshots = new TreeMap<>();

  private final Path base;
  private final Consumer<String> warn;
  private final FolderLock lock;

  private SnapshotHistory(Path base, Consumer<String> warn, FolderLock lock) {
    this.base = base;
    this.warn = warn;
    this.lock = lock;
  }

  /**
   * Opens and locks a history folder, and creates it if necessary. The folder may also hold other
   * files, as a GitHub Pages branch does.
   */
  public static SnapshotHistory open(Path base, Consumer<String> warn) {
    if (Files.exists(base) && !Files.isDirectory(base)) {
      throw new InputException(base + " is a file; -o takes a folder");
    }
    try {
      if (Stream.of(INDEX, "latest")
              .anyMatch(name -> Files.exists(base.resolve(name), LinkOption.NOFOLLOW_LINKS))
          && !isHistory(base)
          && !OutputManifest.read(base).paths().contains("latest/" + INDEX)) {
        throw new InputException(
            base
                + " has an index.html or a 'latest' that is not that of a history; name another folder with -o");
      }
      Files.createDirectories(base);
      var history =
          new SnapshotHistory(
              base,
              warn,
              new FolderLock(
                  base, () -> warn.accept("waiting for another run to finish with " + base)));
      try {
        history.read();
        history.restoreManifest();
        return history;
      } catch (IOException | RuntimeException e) {
        history.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException("cannot write to " + base, e);
    }
  }

  public static boolean isHistory(Path folder) {
    try (InputStream index = Files.newInputStream(folder.resolve(INDEX))) {
      return new String(index.readNBytes(HEADER_BYTES), UTF_8).contains(MARK);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Returns the time for a new snapshot: the first second from {@code wanted} on that is unused and
   * later than all existing snapshots.
   */
  public Instant freeTime(Instant wanted) {
    Instant time = wanted.truncatedTo(ChronoUnit.SECONDS);
    if (!snapshots.isEmpty() && nameAt(time).compareTo(snapshots.lastKey()) <= 0) {
      Instant last = NAME.parse(snapshots.lastKey(), Instant::from);
      if (last.isAfter(time.plus(1, ChronoUnit.HOURS))) {
        warn.accept(
            snapshots.lastKey()
                + " is later than "
                + time
                + ", so this snapshot is dated just after it");
      }
      time = last.plusSeconds(1);
    }
    while (Files.exists(base.resolve(nameAt(time)), LinkOption.NOFOLLOW_LINKS)) {
      time = time.plusSeconds(1);
    }
    return time;
  }

  public static String nameAt(Instant time) {
    return NAME.format(time);
  }

  public void add(String name, Snapshot snapshot, SortedMap<String, byte[]> files) {
    files.put(Snapshot.FILE_NAME, VersionedJson.write(snapshot));
    files.put(OutputManifest.FILE_NAME, OutputManifest.of(files).bytes());
    Path staged = base.resolve(StagingFolder.PREFIX + "-" + name);
    try {
      try {
        for (var file : files.entrySet()) {
          Path target = staged.resolve(file.getKey());
          Files.createDirectories(Objects.requireNonNull(target.getParent()));
          Files.write(target, file.getValue());
        }
        StagingFolder.move(staged, base.resolve(name));
      } finally {
        deleteTemporaryFolders();
      }
    } catch (IOException e) {
      throw new InputException("cannot write to " + base, e);
    }
    snapshots.put(name, snapshot);
  }

  /**
   * Writes the index and the {@code latest} folder, and then deletes all but the newest {@code
   * keep} snapshots. Returns the names of the deleted ones.
   */
  public List<String> publish(
      int keep, Function<SortedMap<String, Snapshot>, SortedMap<String, byte[]>> index) {
    try {
      List<String> pruned = new ArrayList<>();
      for (String name : snapshots.descendingKeySet().stream().skip(keep).toList()) {
        Optional<String> foreign = OutputManifest.firstForeign(base.resolve(name));
        if (foreign.isEmpty()) {
          pruned.add(name);
        } else {
          warn.accept(
              name + " is kept, since its " + foreign.get() + " is not as code2diagram wrote it");
        }
      }
      pruned.forEach(snapshots::remove);
      SortedMap<String, byte[]> files = index.apply(snapshots);
      // The folder "latest" is a copy and not a symbolic link, since not every web host follows
      // links. Every page then has a working address below it.
      Path newest = base.resolve(snapshots.lastKey());
      for (String path : OutputManifest.filesIn(newest)) {
        if (path.matches(OutputManifest.PATH)
            && Files.isRegularFile(newest.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
          files.put("latest/" + path, Files.readAllBytes(newest.resolve(path)));
        }
      }
      new OutputFolder(base).replaceWith(files).forEach(warn);
      for (String name : pruned) {
        StagingFolder.move(base.resolve(name), base.resolve(StagingFolder.PREFIX + "-" + name));
      }
      deleteTemporaryFolders();
      return pruned;
    } catch (IOException e) {
      throw new InputException("cannot write to " + base, e);
    }
  }

  /**
   * Reduces all but the newest snapshots to their model, their changes and their top diagrams.
   * Returns the names of those that were whole until now.
   *
   * @param page writes the one page of a reduced snapshot, given the paths of its diagrams
   */
  public List<String> reduce(int keepWhole, BiFunction<Snapshot, List<String>, byte[]> page) {
    List<String> reduced = new ArrayList<>();
    try {
      for (var snapshot : snapshots.descendingMap().entrySet().stream().skip(keepWhole).toList()) {
        Path folder = base.resolve(snapshot.getKey());
        if (SnapshotReducer.isReduced(folder)) {
          continue;
        }
        Optional<String> foreign = OutputManifest.firstForeign(folder);
        if (foreign.isPresent()) {
          warn.accept(
              snapshot.getKey()
                  + " is kept whole, since its "
                  + foreign.get()
                  + " is not as code2diagram wrote it");
        } else {
          SnapshotReducer.reduce(folder, diagrams -> page.apply(snapshot.getValue(), diagrams));
          reduced.add(snapshot.getKey());
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot write to " + base, e);
    }
    return reduced;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new InputException("cannot unlock " + base, e);
    }
  }

  private void read() throws IOException {
    deleteTemporaryFolders();
    for (Path folder : entries("site-\\d{8}T\\d{6}Z")) {
      Path file = folder.resolve(Snapshot.FILE_NAME);
      try {
        NAME.parse(String.valueOf(folder.getFileName()));
        Snapshot snapshot =
            VersionedJson.read(Files.readAllBytes(file), Snapshot.class, "measures");
        if (snapshot.tool().equals(Snapshot.TOOL)
            && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
          snapshots.put(String.valueOf(folder.getFileName()), snapshot);
        }
      } catch (VersionedJson.NewerFormatException e) {
        throw new InputException("cannot read " + file, e);
      } catch (IOException | java.time.DateTimeException e) {
        warn.accept(
            folder
                + " is left alone and not listed: "
                + (e instanceof IOException failure
                    ? Snapshot.FILE_NAME + ": " + InputException.reason(failure)
                    : "its name is no time"));
      }
    }
  }

  /**
   * Rebuilds the manifest if it is missing, which happens when a CI artifact store drops hidden
   * files.
   */
  private void restoreManifest() throws IOException {
    if (isHistory(base)
        && !snapshots.isEmpty()
        && !Files.exists(base.resolve(OutputManifest.FILE_NAME))) {
      Path newest = base.resolve(snapshots.lastKey());
      OutputManifest.adopt(
          base,
          path ->
              path.matches("index\\.html|assets/.*|latest/.*")
                  && path.matches(OutputManifest.PATH)
                  && Files.exists(newest.resolve(path.replaceFirst("^latest/", ""))));
    }
  }

  /** Deletes the temporary folders left by this run or by a killed one. */
  private void deleteTemporaryFolders() throws IOException {
    for (Path leftOver : entries(Pattern.quote(StagingFolder.PREFIX) + ".*")) {
      TemporaryFolder.deleteTree(leftOver);
    }
  }

  private List<Path> entries(String pattern) throws IOException {
    try (Stream<Path> all = Files.list(base)) {
      return all.filter(entry -> String.valueOf(entry.getFileName()).matches(pattern))
          .sorted()
          .toList();
    }
  }
}
