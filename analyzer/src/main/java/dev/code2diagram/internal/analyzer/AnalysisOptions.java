package dev.code2diagram.internal.analyzer;

import dev.code2diagram.internal.model.Evidence;
import java.nio.file.Path;
import java.util.List;

/**
 * What the user wants read.
 *
 * @param includes path patterns as in {@code .gitignore}; none means everything
 * @param outputMarker the file name that marks a folder as our own output, which is never read
 * @param classpath jars and folders of the libraries
 * @param entryPoints more methods to follow, each with the place where the user named it
 * @param onlyFlow a method to follow in place of the entry points; empty for those
 */
public record AnalysisOptions(
    List<String> includes,
    List<String> excludes,
    boolean includeTests,
    String outputMarker,
    List<Path> classpath,
    List<Evidence> entryPoints,
    String onlyFlow) {
  public AnalysisOptions {
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
  }
}
