package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Recognises the npm packages of other projects that were copied among a server's static files. A
 * package there is the project's own if it is private, or if a workspace or a build names it.
 */
public final class CopiedPackages {
  private static final String MANIFEST = "package.json";
  private static final Pattern AMONG_STATIC_FILES =
      Pattern.compile("(^|/)(static|public|assets|webapp|wwwroot)/.+/package\\.json$");
  private static final Pattern BUILD_FILE =
      Pattern.compile(
          "package\\.json|pom\\.xml|.*\\.gradle(\\.kts)?|Makefile|Dockerfile.*|[Jj]ustfile|Taskfile\\.ya?ml|setup\\.py|pyproject\\.toml|build\\.(rs|sh)|pnpm-workspace\\.yaml|lerna\\.json");

  /** Matches a workspace's pattern of folders, such as {@code packages/*}, in JSON or YAML. */
  private static final Pattern FOLDER_PATTERN =
      Pattern.compile("(?<=[\"' ])(?:\\./)?([\\w@./-]*+)(\\*\\*?+(?:/\\*)*+)(?=[\"'\\s]|$)");

  private final Repository repository;
  private final List<String> folders;

  public CopiedPackages(Repository repository) {
    this.repository = repository;
    this.folders =
        repository.named(MANIFEST).stream()
            .filter(AMONG_STATIC_FILES.asPredicate())
            .filter(file -> !PathConventions.isVendored(file) && !isOwn(file))
            .map(file -> RepoPaths.parent(file) + "/")
            .toList();
  }

  public boolean contains(String path) {
    return folders.stream().anyMatch(path::startsWith);
  }

  private boolean isOwn(String manifest) {
    if (text(manifest).replaceAll("\\s", "").contains("\"private\":true")) {
      return true;
    }
    List<String> segments = RepoPaths.segments(RepoPaths.parent(manifest));
    for (int depth = 0; depth < segments.size(); depth++) {
      String below = String.join("/", segments.subList(depth, segments.size()));
      for (String file : repository.filesIn(String.join("/", segments.subList(0, depth)))) {
        if (BUILD_FILE.matcher(RepoPaths.name(file)).matches() && names(file, below)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean names(String buildFile, String folder) {
    String text = text(buildFile);
    boolean isWorkspace =
        buildFile.endsWith("pnpm-workspace.yaml")
            || buildFile.endsWith("lerna.json")
            || text.contains("\"workspaces\"");
    return text.contains(folder)
        || (isWorkspace
            && FOLDER_PATTERN.matcher(text).results().anyMatch(glob -> covers(glob, folder)));
  }

  private static boolean covers(MatchResult glob, String folder) {
    String rest = glob.group(2).startsWith("**") ? ".+" : glob.group(2).replace("*", "[^/]+");
    return folder.matches(Pattern.quote(glob.group(1)) + rest);
  }

  private String text(String file) {
    return repository.text(file, null).orElse("");
  }
}
