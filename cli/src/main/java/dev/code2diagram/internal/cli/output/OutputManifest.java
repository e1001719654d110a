package dev.code2diagram.internal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The list of the files that code2diagram wrote to a folder, with the checksum and length of each.
 * It tells generated files from those that the user added or edited.
 */
public final class OutputManifest {
  public static final String FILE_NAME = ".code2diagram-files";

  /**
   * The pattern of the paths that code2diagram can write. Others are ignored, so that a tampered
   * manifest cannot refer to files outside the folder.
   */
  static final String PATH = "(?:[\\w-]+/)*[\\w-][\\w.-]*";

  private static final Pattern LINE = Pattern.compile("([0-9a-f]{8}-\\d+)  (" + PATH + ")");

  private final SortedMap<String, Set<String>> digestsByPath = new TreeMap<>();

  /** Whether git has left a conflict in the manifest, which then lists the files of both sides. */
  private boolean hasConflict;

  static OutputManifest read(Path folder) throws IOException {
    var manifest = new OutputManifest();
    Path file = folder.resolve(FILE_NAME);
    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      byte[] bytes = Files.readAllBytes(file);
      manifest.hasConflict = GitConflict.in(bytes).isPresent();
      new String(bytes, UTF_8)
          .lines()
          .map(LINE::matcher)
          .filter(Matcher::matches)
          .forEach(line -> manifest.add(line.group(2), line.group(1)));
    }
    return manifest;
  }

  /** Returns the sorted relative paths of all files and symbolic links below a folder. */
  static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns the first file in the folder that someone added or edited, if there is one. */
  static Optional<String> firstForeign(Path folder) throws IOException {
    OutputManifest ours = read(folder);
    if (ours.paths().isEmpty()) {
      return Optional.of(FILE_NAME);
    }
    for (String path : filesIn(folder)) {
      Path file = folder.resolve(path);
      if (!path.equals(FILE_NAME)
          && !path.endsWith(".DS_Store")
          && !(ours.paths().contains(path)
              && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
              && ours.wrote(path, Files.readAllBytes(file)))) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  /**
   * Writes a manifest that records the matching files, with their current content, as generated.
   */
  static void adopt(Path folder, Predicate<String> isOurs) throws IOException {
    var manifest = new OutputManifest();
    for (String path : filesIn(folder)) {
      if (isOurs.test(path)) {
        manifest.add(path, digest(Files.readAllBytes(folder.resolve(path))));
      }
    }
    Files.write(folder.resolve(FILE_NAME), manifest.bytes());
  }

  static OutputManifest of(Map<String, byte[]> files) {
    var manifest = new OutputManifest();
    files.forEach((path, bytes) -> manifest.add(path, digest(bytes)));
    return manifest;
  }

  /**
   * Returns the union of two manifests, which describes a folder while one run's files are being
   * replaced by the next's.
   */
  OutputManifest plus(OutputManifest other) {
    var both = new OutputManifest();
    Stream.of(this, other)
        .forEach(
            part ->
                part.digestsByPath.forEach(
                    (path, digests) -> digests.forEach(digest -> both.add(path, digest))));
    return both;
  }

  Set<String> paths() {
    return digestsByPath.keySet();
  }

  /**
   * Returns whether the bytes are what code2diagram wrote at this path. Line endings are ignored,
   * since git may have changed them.
   */
  boolean wrote(String path, byte[] bytes) {
    Set<String> digests = digestsByPath.getOrDefault(path, Set.of());
    return digests.contains(digest(bytes))
        || digests.contains(digest(new String(bytes, UTF_8).replace("\r\n", "\n").getBytes(UTF_8)));
  }

  /**
   * Tells whether both sides of a merge generated this file anew. Git has then mixed the two
   * versions, so the file matches no checksum although nobody edited it.
   */
  boolean wasMergedByGit(String path) {
    return hasConflict && digestsByPath.getOrDefault(path, Set.of()).size() > 1;
  }

  /** Tells whether the bytes are the only version of this path, with the same line endings. */
  boolean wroteExactly(String path, byte[] bytes) {
    return !hasConflict && Set.of(digest(bytes)).equals(digestsByPath.get(path));
  }

  byte[] bytes() {
    var text = new StringBuilder();
    digestsByPath.forEach(
        (path, digests) ->
            digests.forEach(digest -> text.append(digest).append("  ").append(path).append('\n')));
    return text.toString().getBytes(UTF_8);
  }

  private void add(String path, String digest) {
    digestsByPath.computeIfAbsent(path, key -> new TreeSet<>()).add(digest);
  }

  /**
   * Returns the CRC-32 and the length of the bytes. That is enough to notice an edit, and much
   * faster than a cryptographic hash on a large model.
   */
  private static String digest(byte[] bytes) {
    var checksum = new CRC32();
    checksum.update(bytes);
    return HexFormat.of().toHexDigits((int) checksum.getValue()) + "-" + bytes.length;
  }
}
