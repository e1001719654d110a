package dev.code2diagram.internal.analyzer;

import dev.code2diagram.internal.model.Evidence;
import java.nio.file.Path;
import java.util.List;

/**
 * The user's choices of what to read and what to follow.
 *
 * @param includes path patterns as in {@code .gitignore}; an empty list includes everything
 * @param classpath jars and folders of the libraries
 * @param entryPoints more methods to follow, each with the place where the user named it
 * @param onlyFlow one method to follow in place of all entry points, or an empty string
 */
public record AnalysisOptions(
    List<String> includes,
    List<String> excludes,
    boolean includeTests,
    List<Path> classpath,
    List<Evidence> entryPoints,
    String onlyFlow) {
  public AnalysisOptions {
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
  }
}
