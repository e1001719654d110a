package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.AnalysisOptions;
import dev.code2diagram.internal.analyzer.Analyzer;
import dev.code2diagram.internal.analyzer.language.Progress;
import dev.code2diagram.internal.cli.output.Manifest;
import dev.code2diagram.internal.clusterer.Clusterer;
import dev.code2diagram.internal.clusterer.GroupBy;
import dev.code2diagram.internal.model.Codebase;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of every command that analyses a repository. */
final class AnalysisFlags {
  @Option(
      names = "--include",
      paramLabel = "PATTERN",
      description =
          "Read only sources that match, written as in .gitignore: 'core/', '**/api/**'. Repeatable.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description =
          "Leave out sources that match, even included ones: 'legacy/', '*Dto.java'. Repeatable.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--include-tests",
      description = "Read test code too. It joins the model but no domain.")
  boolean includeTests;

  @Option(
      names = "--classpath",
      paramLabel = "PATHS",
      description =
          "Jars, folders of jars and folders of classes of the libraries, to resolve more calls. Repeatable.")
  List<String> classpath = new ArrayList<>();

  @Option(
      names = "--group-by",
      paramLabel = "WHAT",
      description = "What the domains follow: auto (default), feature, layer or module.")
  GroupBy groupBy = GroupBy.AUTO;

  @Option(
      names = "--no-cache",
      description = "Read every file afresh, as this version always does.")
  boolean noCache;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print warnings and errors only.")
  boolean quiet;

  /** The first two stages of the pipeline. */
  Codebase analyze(Path repository, Progress progress) {
    return analyze(repository, "", progress);
  }

  /** The same, with one method's flow in place of the entry points'. */
  Codebase analyze(Path repository, String onlyFlow, Progress progress) {
    Codebase codebase =
        Analyzer.analyze(
            repository,
            new AnalysisOptions(
                includes,
                excludes,
                includeTests,
                Manifest.FILE_NAME,
                classpath.stream()
                    .flatMap(list -> Stream.of(list.split(File.pathSeparator, -1)))
                    .filter(entry -> !entry.isBlank())
                    .map(entry -> Path.of(entry.strip().replaceFirst("\\*$", "")))
                    .toList(),
                onlyFlow),
            progress);
    progress.start("Finding domains", 0);
    return Clusterer.cluster(codebase, groupBy);
  }
}
