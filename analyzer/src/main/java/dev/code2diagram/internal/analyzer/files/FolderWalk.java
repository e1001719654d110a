package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;

/**
 * Lists a repository's own files, skipping symbolic links, hidden folders, ignored files and build
 * output. Of the folders that {@link DeploymentFileNames} knows, the deployment files are listed.
 */
final class FolderWalk {
  private static final String IGNORED = "ignored by .gitignore";

  private final NavigableMap<String, Path> files = new TreeMap<>();
  private final String outputMarker;
  private final DiagnosticLog diagnostics;

  FolderWalk(String outputMarker, DiagnosticLog diagnostics) {
    this.outputMarker = outputMarker;
    this.diagnostics = diagnostics;
  }

  NavigableMap<String, Path> run(Path root) {
    try {
      walk(root, "", List.of());
    } catch (IOException e) {
      throw new InputException("cannot read " + root, e);
    }
    return files;
  }

  private void walk(Path folder, String path, List<IgnoreFile> outerRules) throws IOException {
    if (!path.isEmpty() && Files.exists(folder.resolve(outputMarker), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    List<IgnoreFile> rules = withRulesOf(folder, path, outerRules);
    for (Path entry : FolderListing.entries(folder)) {
      String child = RepoPaths.join(path, FolderListing.name(entry));
      try {
        visit(entry, child, rules);
      } catch (IOException e) {
        diagnostics.failFolder(child, "not read: " + InputException.reason(e));
      }
    }
  }

  private void visit(Path entry, String path, List<IgnoreFile> rules) throws IOException {
    var attributes =
        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (attributes.isDirectory()) {
      visitFolder(entry, path, rules);
    } else if (attributes.isSymbolicLink()) {
      // Links are not followed. A target inside the repository is read under its own path.
      if (Files.isDirectory(entry)) {
        diagnostics.skipFolder(path, "symbolic link");
      } else if (Language.isJvmSource(path)
          || FolderListing.BUILD_FILES.contains(RepoPaths.name(path))) {
        diagnostics.skipFile(path, "symbolic link");
      }
    } else if (attributes.isRegularFile() && !isHidden(RepoPaths.name(path))) {
      if (!isIgnored(path, false, rules)) {
        files.put(path, entry);
      } else if (Language.isJvmSource(path)) {
        diagnostics.skipFile(path, IGNORED);
      }
    }
  }

  private void visitFolder(Path folder, String path, List<IgnoreFile> rules) throws IOException {
    String name = RepoPaths.name(path);
    if (name.equals(".git") || name.equals("node_modules")) {
      return;
    }
    String reason = null;
    if (name.startsWith(".")) {
      reason = "hidden folder";
    } else if (BuildOutputDetector.hasUsualName(name)) {
      // This check comes before the ignore rules, because "build/" in a .gitignore is not meant to
      // hide a package of that name.
      reason = BuildOutputDetector.isBuildOutput(folder, path) ? "build output" : null;
    } else if (isIgnored(path, true, rules) && !isCommandOfGo(folder, path, rules)) {
      reason = IGNORED;
    }
    if (reason == null) {
      walk(folder, path, rules);
      return;
    }
    if (FolderListing.firstJavaFile(folder).isPresent()) {
      diagnostics.skipFolder(path, reason);
    }
    if (DeploymentFileNames.isSearchedFolder(name) && !isIgnored(path, true, rules)) {
      addDeploymentFiles(folder, path, rules);
    }
  }

  /**
   * Go names a program after its folder in {@code cmd}, so the pattern that ignores the built file
   * also matches that folder.
   */
  private static boolean isCommandOfGo(Path folder, String path, List<IgnoreFile> rules) {
    return RepoPaths.name(RepoPaths.parent(path)).equals("cmd")
        && isIgnored(path, false, rules)
        && FolderListing.entriesIfReadable(folder).stream()
            .anyMatch(entry -> FolderListing.name(entry).endsWith(".go"));
  }

  private void addDeploymentFiles(Path folder, String path, List<IgnoreFile> outerRules) {
    if (Files.exists(folder.resolve(outputMarker), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    List<IgnoreFile> rules = withRulesOf(folder, path, outerRules);
    for (Path entry : FolderListing.entriesIfReadable(folder)) {
      String name = FolderListing.name(entry);
      String child = RepoPaths.join(path, name);
      if (FolderListing.isFolder(entry)) {
        if (!DeploymentFileNames.isWrittenByTools(name) && !isIgnored(child, true, rules)) {
          addDeploymentFiles(entry, child, rules);
        }
      } else if (DeploymentFileNames.mayDescribeDeployment(name)
          && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
          && !isIgnored(child, false, rules)) {
        files.put(child, entry);
      }
    }
  }

  private static boolean isHidden(String fileName) {
    return fileName.startsWith(".") && !DeploymentFileNames.isEnvFile(fileName);
  }

  private List<IgnoreFile> withRulesOf(Path folder, String path, List<IgnoreFile> outer) {
    Path file = folder.resolve(".gitignore");
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return outer;
    }
    List<FastIgnoreRule> rules = List.of();
    try {
      rules =
          StandaloneTextFile.readStart(file)
              .lines()
              .<FastIgnoreRule>map(IgnoreRule::new)
              .filter(rule -> !rule.isEmpty())
              .toList();
    } catch (IOException e) {
      diagnostics.warn(
          RepoPaths.join(path, ".gitignore"), 0, "not read: " + InputException.reason(e));
    }
    return Stream.concat(Stream.of(new IgnoreFile(path, new IgnoreNode(rules))), outer.stream())
        .toList();
  }

  private static boolean isIgnored(String path, boolean folder, List<IgnoreFile> innermostFirst) {
    for (IgnoreFile file : innermostFirst) {
      Boolean verdict = file.rules().checkIgnored(RepoPaths.below(file.folder(), path), folder);
      if (verdict != null) {
        return verdict;
      }
    }
    return false;
  }

  private record IgnoreFile(String folder, IgnoreNode rules) {}
}
