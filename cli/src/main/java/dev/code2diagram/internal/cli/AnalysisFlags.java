package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.AnalysisOptions;
import dev.code2diagram.internal.analyzer.Analyzer;
import dev.code2diagram.internal.analyzer.language.Progress;
import dev.code2diagram.internal.cli.output.Manifest;
import dev.code2diagram.internal.clusterer.Clusterer;
import dev.code2diagram.internal.clusterer.GroupBy;
import dev.code2diagram.internal.model.Codebase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    Codebase codebase =
        Analyzer.analyze(
            repository,
            new AnalysisOptions(includes, excludes, includeTests, Manifest.FILE_NAME),
            progress);
    progress.start("Finding domains", 0);
    return Clusterer.cluster(codebase, groupBy);
  }
}
