package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.config.Configuration;
import dev.code2diagram.internal.cli.config.EnumOptions;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.cli.pipeline.PipelineOptions;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.support.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
      names = "--config",
      paramLabel = "FILE",
      description = "The configuration to use in place of REPO/code2diagram.yaml.")
  @Nullable Path config;

  @Option(
      names = "--group-by",
      paramLabel = "WHAT",
      description = "What the domains follow: auto (default), feature, layer or module.")
  @Nullable String groupBy;

  @Option(
      names = "--domains",
      paramLabel = "N",
      description = "How many domains to make, from 1 to 12 (default: 4 to 6).")
  @Nullable Integer domains;

  @Option(
      names = "--previous",
      paramLabel = "PATH",
      description =
          "The model.json or output folder whose domains to keep (default: the earlier output).")
  @Nullable Path previous;

  @Option(
      names = "--regroup",
      description = "Find the domains afresh. Those in the configuration stay.")
  boolean regroup;

  @Option(
      names = "--no-cache",
      description = "Neither read nor write the cache of parsed files and layouts.")
  boolean noCache;

  @Option(
      names = "--strict",
      description = "Write nothing and exit with 1 if a file could not be read, or only in part.")
  boolean strict;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print warnings and errors only.")
  boolean quiet;

  /** Loads the repository's configuration, and applies these options to it. */
  Configuration configuration(Path repository) {
    if (domains != null && (domains < 1 || domains > Domain.MAX_COUNT)) {
      throw new InputException(
          "--domains must be from 1 to " + Domain.MAX_COUNT + ", not " + domains);
    } else if (regroup && previous != null) {
      throw new InputException(
          "--regroup starts afresh, and --previous from an earlier result; give only one");
    }
    Configuration file = ConfigFile.load(repository, config);
    return new Configuration(
        file.name(),
        file.description(),
        includes.isEmpty() ? file.includes() : includes,
        Stream.concat(file.excludes().stream(), excludes.stream()).toList(),
        includeTests || file.includeTests(),
        file.entryPoints(),
        new GroupingOptions(
            groupBy == null
                ? file.grouping().by()
                : EnumOptions.pick(GroupBy.class, groupBy, "--group-by"),
            domains == null ? file.grouping().count() : domains),
        file.pins(),
        file.services(),
        file.links(),
        file.output(),
        file.rules());
  }

  private List<Path> libraries() {
    return classpath.stream()
        .flatMap(list -> Stream.of(list.split(File.pathSeparator, -1)))
        .filter(entry -> !entry.isBlank())
        .map(entry -> Path.of(entry.strip().replaceFirst("\\*$", "")))
        .toList();
  }

  /** Creates the pipeline for a repository. A blank title leaves the project its own name. */
  Pipeline pipeline(Path repository, String title, Terminal terminal) {
    var options =
        new PipelineOptions(
            repository,
            configuration(repository),
            libraries(),
            previous,
            regroup,
            !noCache,
            strict,
            title);
    return new Pipeline(options, terminal.progress(quiet), terminal::note);
  }
}
