package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import dev.code2diagram.internal.model.Snapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Reduces an old snapshot to what a history needs of it, which is a small part of a whole site. */
final class SnapshotReducer {
  private static final List<String> DIAGRAMS =
      List.of(
          "diagrams/system-changes.svg",
          "diagrams/changes.svg",
          "diagrams/system.svg",
          "diagrams/overview.svg");
  private static final List<String> DATA =
      List.of(Snapshot.FILE_NAME, "changes.json", PreviousModelReader.COMPRESSED);

  /** The pages that the history's index links to. Both become the same page. */
  private static final List<String> PAGES = List.of("index.html", "changes.html");

  private SnapshotReducer() {}

  /** Tells whether a snapshot has been reduced, and the run that did so was not interrupted. */
  static boolean isReduced(Path folder) throws IOException {
    return !OutputManifest.read(folder).paths().contains("model.json")
        && Files.exists(folder.resolve(PreviousModelReader.COMPRESSED));
  }

  static void reduce(Path folder, Function<List<String>, byte[]> page) throws IOException {
    NavigableMap<String, byte[]> files = new TreeMap<>();
    for (String path : Stream.concat(DIAGRAMS.stream(), DATA.stream()).toList()) {
      if (Files.exists(folder.resolve(path))) {
        files.put(path, Files.readAllBytes(folder.resolve(path)));
      }
    }
    if (Files.exists(folder.resolve("model.json"))) {
      files.put(PreviousModelReader.COMPRESSED, compressed(folder.resolve("model.json")));
    }
    byte[] html = page.apply(DIAGRAMS.stream().filter(files::containsKey).toList());
    PAGES.forEach(path -> files.put(path, html));
    new OutputFolder(folder).replaceWith(files);
    deleteEmptyFolders(folder);
  }

  private static byte[] compressed(Path file) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      Files.copy(file, out);
    }
    return bytes.toByteArray();
  }

  private static void deleteEmptyFolders(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry :
          entries.filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)).toList()) {
        if (OutputManifest.filesIn(entry).isEmpty()) {
          TemporaryFolder.deleteTree(entry);
        }
      }
    }
  }
}
