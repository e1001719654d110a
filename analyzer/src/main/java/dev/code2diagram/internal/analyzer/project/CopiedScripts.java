package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises the releases of other projects' scripts that were copied into a folder. Their opening
 * comments state versions, and unlike those of a project's own files, the versions differ.
 */
final class CopiedScripts {
  private static final int FEWEST_VERSIONS = 3;
  private static final int LENGTH_OF_A_BANNER = 400;
  private static final Pattern OPENING_COMMENT =
      Pattern.compile("(?s)\\s*+(/\\*.*?(\\*/|$)|(//[^\\n]*+\\s*+)++)");
  private static final Pattern VERSION =
      Pattern.compile("(?<=[\\sv])\\d{1,2}\\.\\d{1,2}\\.\\d{1,2}(?![.\\d])");
  private static final Pattern LIBRARY_FOLDER =
      Pattern.compile("(.*/)?(libs?|libraries|externals?)");

  private final Repository repository;
  private final Map<String, Set<String>> copiesByFolder = new HashMap<>();

  CopiedScripts(Repository repository) {
    this.repository = repository;
  }

  boolean contains(String path) {
    return path.endsWith(".js")
        && copiesByFolder.computeIfAbsent(RepoPaths.parent(path), this::copiesIn).contains(path);
  }

  /** In a folder that is named for libraries, the scripts without a version are copies too. */
  private Set<String> copiesIn(String folder) {
    List<String> scripts =
        repository.filesIn(folder).stream().filter(file -> file.endsWith(".js")).toList();
    if (scripts.size() < FEWEST_VERSIONS) {
      return Set.of();
    }
    Map<String, String> versions = new HashMap<>();
    scripts.forEach(
        script -> versionOf(script).ifPresent(version -> versions.put(script, version)));
    if (Set.copyOf(versions.values()).size() < FEWEST_VERSIONS) {
      return Set.of();
    }
    return LIBRARY_FOLDER.matcher(folder).matches() && 2 * versions.size() >= scripts.size()
        ? Set.copyOf(scripts)
        : versions.keySet();
  }

  private Optional<String> versionOf(String script) {
    String text = repository.text(script, null).orElse("");
    Matcher comment =
        OPENING_COMMENT.matcher(text).region(0, Math.min(text.length(), LENGTH_OF_A_BANNER));
    return comment.lookingAt() && !comment.group().contains("@since")
        ? VERSION.matcher(comment.group()).results().map(MatchResult::group).findFirst()
        : Optional.empty();
  }
}
