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
 * The index of a repository's files that may be read. Every read goes through this index, so a path
 * in a build file cannot lead out of the repository, into an ignored folder or through a link.
 */
public final class Repository {
  /**
   * The limit lies far above the largest generated sources in public repositories, of some 10 MiB.
   */
  private static final long MAX_FILE_BYTES = 32 << 20;

  private static final Pattern ORIGIN =
      Pattern.compile(
          "(?m)^\\[remote \"origin\"]\\s+url\\s*=\\s*(?:https?://|ssh://|git://|git@)\\S+/([\\w.-]+?)(?:\\.git)?/?\\s*$");

  private final NavigableMap<String, Path> files;
  private final Path root;
  private final RecentTexts texts;
  private final DiagnosticLog diagnostics;

  private Repository(
      Path root, NavigableMap<String, Path> files, RecentTexts texts, DiagnosticLog diagnostics) {
    this.texts = texts;
    this.root = root;
    this.files = files;
    this.diagnostics = diagnostics;
  }

  /**
   * Indexes a folder, leaving out any folder below it that holds a file named {@code outputMarker}.
   */
  public static Repository open(Path root, String outputMarker, DiagnosticLog diagnostics) {
    if (Files.isRegularFile(root) && root.toString().matches("(?i).*\\.[jw]ar")) {
      return new Repository(root, new TreeMap<>(), new RecentTexts(), diagnostics);
    }
    if (!Files.isDirectory(root)) {
      throw new InputException(
          root
              + (Files.exists(root)
                  ? " is a file; name the folder of a repository, a jar or a war"
                  : " does not exist"));
    }
    return new Repository(
        root, new FolderWalk(outputMarker, diagnostics).run(root), new RecentTexts(), diagnostics);
  }

  /** Opens a hidden folder at the root, such as {@code .github}, as a repository of its own. */
  public Optional<Repository> hidden(String name, String outputMarker) {
    Path folder = root.resolve(name);
    return FolderListing.isFolder(folder) && Files.isReadable(folder)
        ? Optional.of(open(folder, outputMarker, diagnostics))
        : Optional.empty();
  }

  /**
   * Returns the same files with an empty log, for readers whose trouble does not belong in the
   * model.
   */
  public Repository withFreshLog() {
    return new Repository(root, files, texts, new DiagnosticLog());
  }

  public Path root() {
    return root;
  }

  public DiagnosticLog diagnostics() {
    return diagnostics;
  }

  /**
   * Returns the last segment of the URL that the checkout was cloned from. The rest may hold
   * credentials.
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

  /** Tells whether this is a jar or war, or a folder that has class files and no Java sources. */
  public boolean isCompiled() {
    return Files.isRegularFile(root)
        || (files.keySet().stream()
                .noneMatch(
                    path -> Language.isJvmSource(path) || FolderListing.BUILD_FILES.contains(path))
            && files.keySet().stream().anyMatch(path -> path.endsWith(".class")));
  }

  /** Returns the folders into which Maven, Gradle or sbt has compiled a module's main code. */
  public List<Path> classFolders(String module) {
    return BuildOutputDetector.classFolders(root.resolve(module));
  }

  /** Returns the paths of the Java files that a build has generated for a module. */
  public List<String> generatedSources(String module) {
    return BuildOutputDetector.generatedSources(root.resolve(module)).stream()
        .map(path -> RepoPaths.join(module, path))
        .toList();
  }

  /** Returns the paths of all files, sorted. */
  public Set<String> paths() {
    return Collections.unmodifiableSet(files.keySet());
  }

  public boolean hasFile(String path) {
    return files.containsKey(path);
  }

  public boolean hasFolder(String path) {
    return !below(path).isEmpty();
  }

  /** Returns the files with one of these names, in any folder. */
  public List<String> named(String... names) {
    Set<String> wanted = Set.of(names);
    return files.keySet().stream().filter(path -> wanted.contains(RepoPaths.name(path))).toList();
  }

  /** Returns the files that lie directly in a folder. */
  public List<String> filesIn(String folder) {
    return below(folder).stream().filter(path -> RepoPaths.parent(path).equals(folder)).toList();
  }

  /** Returns the package that a Java file declares, read from its first lines. */
  public String packageOf(String path) {
    return PackageDeclarationReader.packageOf(Objects.requireNonNull(files.get(path)));
  }

  /** Returns a file's text with {@code \n} line ends. If it cannot be read, the log says why. */
  public Optional<String> text(String path, @Nullable Charset declared) {
    TextDecoder.Decoded decoded = texts.get(path, declared, () -> decode(path, declared));
    if (decoded == null) {
      return Optional.empty();
    } else if (decoded.looksBinary()) {
      diagnostics.fail(path, 0, "not read: it holds binary data, not text");
      return Optional.empty();
    }
    decoded
        .guess()
        .ifPresent(guess -> warnOfGuess(path, declared == null ? UTF_8 : declared, guess));
    return Optional.of(decoded.text());
  }

  private TextDecoder.@Nullable Decoded decode(String path, @Nullable Charset declared) {
    return bytes(path)
        .map(
            bytes ->
                TextDecoder.decode(
                    bytes, path.endsWith(".py") ? TextDecoder.declaredInPython(bytes) : declared))
        .orElse(null);
  }

  private void warnOfGuess(String path, Charset expected, Charset guess) {
    // Latin-1 is the standard encoding of a properties file.
    if (!(path.endsWith(".properties") && guess.equals(TextDecoder.WESTERN))) {
      String outcome = guess.equals(UTF_8) ? "UTF-8 with stray bytes replaced" : guess.name();
      diagnostics.warn(
          path,
          0,
          "not valid "
              + expected.name()
              + "; read as "
              + outcome
              + ". Declare the encoding in the build file, or save the file as UTF-8");
    }
  }

  /** Returns an XML file's text, in the encoding that its first line declares. */
  public Optional<String> xml(String path) {
    return bytes(path).flatMap(bytes -> text(path, TextDecoder.declaredInXml(bytes)));
  }

  /** Returns a folder's path with its links resolved, or nothing if it is no folder. */
  public static Optional<Path> realFolder(Path folder) {
    try {
      return Optional.of(folder.toRealPath()).filter(Files::isDirectory);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Returns the nearest folder that has a {@code .git}, from this one upwards. */
  public static Optional<Path> workTreeAround(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(above -> Files.exists(above.resolve(".git"), LinkOption.NOFOLLOW_LINKS))
        .findFirst();
  }

  /** Tells whether nothing exists at this path on disk, not even a file that is ignored. */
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
      diagnostics.fail(path, 0, "not read: larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
    } catch (IOException e) {
      diagnostics.fail(path, 0, "not read: " + InputException.reason(e));
    }
    return Optional.empty();
  }

  private Set<String> below(String folder) {
    // '0' is the character after '/'.
    return (folder.isEmpty() ? files : files.subMap(folder + "/", folder + "0")).keySet();
  }
}
