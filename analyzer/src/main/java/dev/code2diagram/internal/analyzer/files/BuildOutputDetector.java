package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Distinguishes a build tool's output folder from a package or module that has the same name. */
final class BuildOutputDetector {
  private static final Set<String> USUAL_NAMES = Set.of("target", "build", "out", "bin");
  private static final Pattern IN_SOURCE_SET =
      Pattern.compile("(^|/)src/[^/]+/(java[^/]*|kotlin)/");

  private BuildOutputDetector() {}

  static boolean hasUsualName(String name) {
    return USUAL_NAMES.contains(name);
  }

  static boolean isBuildOutput(Path folder, String path) {
    if (IN_SOURCE_SET.matcher(path).find()
        || FolderListing.hasBuildFile(folder)
        || isPackage(folder)
        || holdsOtherSources(folder)) {
      return false;
    }
    // A subfolder with a build file means a group of modules, except below "target", where Maven's
    // release plugin leaves a whole checkout.
    return RepoPaths.name(path).equals("target")
        || FolderListing.entriesIfReadable(folder).stream()
            .noneMatch(child -> FolderListing.isFolder(child) && FolderListing.hasBuildFile(child));
  }

  /**
   * Returns whether the folder holds sources of a non-JVM language, as Cargo's {@code src/bin}
   * does. No build tool writes such files directly into its output folder.
   */
  private static boolean holdsOtherSources(Path folder) {
    return (folder.endsWith(Path.of("src", "bin"))
            && Files.exists(folder.resolve("../../Cargo.toml")))
        || FolderListing.entriesIfReadable(folder).stream()
            .map(FolderListing::name)
            .anyMatch(
                name ->
                    name.equals("__init__.py")
                        || (name.matches(".*\\.(go|rs|tsx?)") && !name.endsWith(".d.ts")));
  }

  private static boolean isPackage(Path folder) {
    return FolderListing.firstJavaFile(folder)
        .filter(
            file -> {
              List<String> declared = Words.segments(PackageDeclarationReader.packageOf(file));
              int position = declared.size() - folder.relativize(file).getNameCount();
              return position >= 0 && declared.get(position).equals(FolderListing.name(folder));
            })
        .isPresent();
  }

  static List<Path> classFolders(Path module) {
    return Stream.of("target/classes", "target/scala-*/classes", "build/classes/*/main")
        .flatMap(pattern -> matching(module, pattern))
        .toList();
  }

  /** Returns the paths of a module's generated Java sources, relative to the module. */
  static List<String> generatedSources(Path module) {
    List<String> found = new ArrayList<>();
    Deque<Path> pending =
        Stream.of("target/generated-sources", "build/generated*")
            .flatMap(pattern -> matching(module, pattern))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      for (Path entry : FolderListing.entriesIfReadable(pending.poll())) {
        if (FolderListing.isFolder(entry)) {
          pending.add(entry);
        } else if (entry.toString().endsWith(".java")) {
          found.add(module.relativize(entry).toString().replace(File.separatorChar, '/'));
        }
      }
    }
    return found;
  }

  /**
   * Returns the folders that match a path whose segments may end in {@code *}, without following
   * links.
   */
  private static Stream<Path> matching(Path start, String pattern) {
    Stream<Path> found = Stream.of(start);
    for (String segment : RepoPaths.segments(pattern)) {
      found = found.flatMap(folder -> children(folder, segment)).filter(FolderListing::isFolder);
    }
    return found;
  }

  private static Stream<Path> children(Path folder, String segment) {
    if (!segment.endsWith("*")) {
      return Stream.of(folder.resolve(segment));
    }
    String prefix = segment.replace("*", "");
    return FolderListing.entriesIfReadable(folder).stream()
        .filter(entry -> FolderListing.name(entry).startsWith(prefix));
  }
}
