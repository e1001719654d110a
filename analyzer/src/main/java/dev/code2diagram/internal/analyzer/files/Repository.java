package dev.code2diagram.internal.analyzer.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that may be read. Every read goes through this index, so a path in a build file cannot
 * lead out of the repository, into an ignored folder or through a link.
 */
public final class Repository {
  /** Far above the largest generated sources in public repositories, which reach some 10 MiB. */
  private static final long MAX_FILE_BYTES = 32 << 20;

  private static final Pattern ORIGIN =
      Pattern.compile(
          "(?m)^\\[remote \"origin\"]\\s+url\\s*=\\s*(?:https?://|ssh://|git://|git@)\\S+/([\\w.-]+?)(?:\\.git)?/?\\s*$");

  private final NavigableMap<String, Path> files;
  private final Path root;
  private final DiagnosticLog findings;

  private Repository(Path root, NavigableMap<String, Path> files, DiagnosticLog findings) {
    this.root = root;
    this.files = files;
    this.findings = findings;
  }

  /**
   * Indexes a folder, leaving out any folder below it that holds a file named {@code outputMarker}.
   */
  public static Repository open(Path root, String outputMarker, DiagnosticLog findings) {
    if (Files.isRegularFile(root) && root.toString().matches("(?i).*\\.[jw]ar")) {
      return new Repository(root, new TreeMap<>(), findings);
    }
    if (!Files.isDirectory(root)) {
      throw new InputException(
          root
              + (Files.exists(root)
                  ? " is a file; name the folder of a repository, a jar or a war"
                  : " does not exist"));
    }
    return new Repository(root, new FolderWalk(outputMarker, findings).run(root), findings);
  }

  /** One of the hidden folders at the top, as a repository of its own. */
  public Optional<Repository> hidden(String name, String outputMarker) {
    Path folder = root.resolve(name);
    return FolderListing.isFolder(folder) && Files.isReadable(folder)
        ? Optional.of(open(folder, outputMarker, findings))
        : Optional.empty();
  }

  public Path root() {
    return root;
  }

  public DiagnosticLog findings() {
    return findings;
  }

  /**
   * The last segment of the URL that the checkout was cloned from. The rest may hold credentials.
   */
  public Optional<String> remoteName() {
    Path config = root.resolve(".git/config");
    if (!FolderListing.isFolder(root.resolve(".git"))
        || !Files.isRegularFile(config, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try {
      Matcher url = ORIGIN.matcher(new String(Files.readAllBytes(config), UTF_8));
      return url.find() ? Optional.of(url.group(1)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether it is an archive, or a folder with classes and without Java sources. */
  public boolean isCompiled() {
    return Files.isRegularFile(root)
        || (files.keySet().stream()
                .noneMatch(
                    path -> Language.isJvmSource(path) || FolderListing.BUILD_FILES.contains(path))
            && files.keySet().stream().anyMatch(path -> path.endsWith(".class")));
  }

  /** The folders into which Maven, Gradle or sbt has compiled a module's main code. */
  public List<Path> classFolders(String module) {
    return BuildOutputDetector.classFolders(root.resolve(module));
  }

  /** The paths of the Java files that a build has generated for a module. */
  public List<String> generatedSources(String module) {
    return BuildOutputDetector.generatedSources(root.resolve(module)).stream()
        .map(path -> RepoPaths.join(module, path))
        .toList();
  }

  /** All paths, sorted. */
  public Set<String> paths() {
    return Collections.unmodifiableSet(files.keySet());
  }

  public boolean hasFile(String path) {
    return files.containsKey(path);
  }

  public boolean hasFolder(String path) {
    return !below(path).isEmpty();
  }

  /** The files with one of these names, in any folder. */
  public List<String> named(String... names) {
    Set<String> wanted = Set.of(names);
    return files.keySet().stream().filter(path -> wanted.contains(RepoPaths.name(path))).toList();
  }

  /** The files directly in a folder. */
  public List<String> filesIn(String folder) {
    return below(folder).stream().filter(path -> RepoPaths.parent(path).equals(folder)).toList();
  }

  /** The package that a Java file declares, read from its first lines. */
  public String packageOf(String path) {
    return PackageDeclarationReader.packageOf(Objects.requireNonNull(files.get(path)));
  }

  /**
   * A file's text with {@code \n} line ends. When there is none to be had, the findings say why.
   */
  public Optional<String> text(String path, @Nullable Charset declared) {
    return bytes(path)
        .flatMap(
            bytes -> {
              TextDecoder.Decoded decoded = TextDecoder.decode(bytes, declared);
              if (decoded.text().indexOf('\0') >= 0 && decoded.looksBinary()) {
                findings.fail(path, 0, "not read: it holds binary data, not text");
                return Optional.empty();
              }
              decoded
                  .guess()
                  // Latin-1 is the format's own encoding.
                  .filter(
                      guess -> !(path.endsWith(".properties") && guess.equals(TextDecoder.WESTERN)))
                  .ifPresent(
                      guess ->
                          findings.warn(
                              path,
                              0,
                              "not valid "
                                  + (declared == null ? UTF_8 : declared).name()
                                  + (guess.equals(UTF_8)
                                      ? "; read as UTF-8 with stray bytes replaced"
                                      : "; read as " + guess.name())
                                  + ". Declare the encoding in the build file, or save the file as UTF-8"));
              return Optional.of(decoded.text());
            });
  }

  /** An XML file's text, in the encoding that its first line declares. */
  public Optional<String> xml(String path) {
    return bytes(path).flatMap(bytes -> text(path, TextDecoder.declaredInXml(bytes)));
  }

  /** The folder, with links resolved; none for an archive. */
  public static Optional<Path> realFolder(Path folder) {
    try {
      return Optional.of(folder.toRealPath()).filter(Files::isDirectory);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The nearest folder with a {@code .git}, from this one upwards. */
  public static Optional<Path> workTreeAround(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(above -> Files.exists(above.resolve(".git"), LinkOption.NOFOLLOW_LINKS))
        .findFirst();
  }

  /** Whether there is nothing at this path, not even something that is not read. */
  public boolean lacks(String path) {
    try {
      return Files.notExists(root.resolve(path), LinkOption.NOFOLLOW_LINKS);
    } catch (java.nio.file.InvalidPathException e) {
      return false;
    }
  }

  public Optional<BasicFileAttributes> attributes(String path) {
    Path file = files.get(path);
    try {
      return file == null
          ? Optional.empty()
          : Optional.of(
              Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public Optional<byte[]> bytes(String path) {
    Path file = files.get(path);
    if (file == null) {
      return Optional.empty();
    }
    try {
      if (Files.size(file) <= MAX_FILE_BYTES) {
        return Optional.of(Files.readAllBytes(file));
      }
      findings.fail(path, 0, "not read: larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
    } catch (IOException e) {
      findings.fail(path, 0, "not read: " + InputException.reason(e));
    }
    return Optional.empty();
  }

  private Set<String> below(String folder) {
    // '0' is the character after '/'.
    return (folder.isEmpty() ? files : files.subMap(folder + "/", folder + "0")).keySet();
  }
}
