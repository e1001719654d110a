package dev.code2diagram.internal.analyzer;

import java.util.List;

/**
 * What the user wants read.
 *
 * @param includes path patterns as in {@code .gitignore}; none means everything
 * @param outputMarker the file name that marks a folder as our own output, which is never read
 */
public record AnalysisOptions(
    List<String> includes, List<String> excludes, boolean includeTests, String outputMarker) {
  public AnalysisOptions {
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
  }
}
