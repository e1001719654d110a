package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.model.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a build tool's output folder from a package or module that has the same name. */
final class BuildOutput {
  private static final Set<String> USUAL_NAMES = Set.of("target", "build", "out", "bin");
  private static final Pattern IN_SOURCE_SET = Pattern.compile("(^|/)src/[^/]+/java[^/]*/");

  private BuildOutput() {}

  static boolean hasUsualName(String name) {
    return USUAL_NAMES.contains(name);
  }

  static boolean is(Path folder, String path) {
    if (IN_SOURCE_SET.matcher(path).find() || Folders.hasBuildFile(folder) || isPackage(folder)) {
      return false;
    }
    // Maven's release plugin leaves a whole checkout below target; elsewhere that is a group of
    // modules.
    return RepoPaths.name(path).equals("target")
        || Folders.entriesIfReadable(folder).stream()
            .noneMatch(child -> Folders.isFolder(child) && Folders.hasBuildFile(child));
  }

  private static boolean isPackage(Path folder) {
    return Folders.firstJavaFile(folder)
        .filter(
            file -> {
              List<String> declared = Words.segments(JavaHeader.packageOf(file));
              int position = declared.size() - folder.relativize(file).getNameCount();
              return position >= 0 && declared.get(position).equals(Folders.name(folder));
            })
        .isPresent();
  }
}
