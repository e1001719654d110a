package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.FileTimestamps;
import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import dev.code2diagram.internal.analyzer.git.GitCloner;
import dev.code2diagram.internal.analyzer.git.GitWorkTree;
import dev.code2diagram.internal.analyzer.git.RevisionExporter;
import dev.code2diagram.internal.analyzer.git.SparseCheckout;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.output.OutputManifest;
import dev.code2diagram.internal.cli.output.PreviousModelReader;
import dev.code2diagram.internal.cli.output.SnapshotHistory;
import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One side of a diff: a stored model, a git revision, or sources as they are now. */
record DiffSide(String label, Path path, Optional<String> commit, boolean isModel) {
  /**
   * Interprets an argument of {@code diff}. A name that is both a revision and a folder means the
   * revision, as in git.
   */
  static DiffSide of(String argument, Path repository) {
    Optional<Path> path =
        (argument.equals(".") ? Optional.of(repository) : asPath(argument))
            .filter(found -> found.toFile().exists())
            .map(found -> SnapshotHistory.isHistory(found) ? found.resolve("latest") : found);
    if (path.filter(PreviousModelReader::isModel).isPresent()) {
      return new DiffSide(argument, path.get(), Optional.empty(), true);
    }
    Optional<String> commit = RevisionExporter.resolve(repository, argument);
    if (commit.isPresent()) {
      String brief = GitCheckout.abbreviate(commit.get());
      return new DiffSide(
          commit.get().startsWith(argument) ? brief : argument + " (" + brief + ")",
          repository,
          commit,
          false);
    }
    if (path.isPresent()) {
      return new DiffSide(
          argument.equals(".") ? "the work tree" : argument, path.get(), Optional.empty(), false);
    } else if (GitCloner.isUrl(argument)) {
      throw new InputException("give a git URL as --repo, and two of its revisions to compare");
    }
    String notARevision =
        GitWorkTree.around(repository).isEmpty()
            ? repository + " is not under git; name the repository with --repo"
            : "no revision in " + repository + "; in a shallow clone, fetch it first";
    throw new InputException("'" + argument + "' is no file or folder, and " + notARevision);
  }

  /**
   * Loads or analyses this side. Sources are given the domains of the other side, if that has been
   * read.
   */
  Codebase read(Optional<Codebase> other, AnalysisFlags flags, Terminal terminal) {
    if (isModel) {
      return PreviousModelReader.readCodebase(path);
    } else if (commit.isEmpty()) {
      if (SparseCheckout.hidesFilesIn(path)) {
        terminal.note(
            "warning: "
                + label
                + " is a sparse checkout, so code that is not checked out may be reported as removed or added; compare commits, such as HEAD, to see all of it");
      }
      return analyze(path, other, flags, terminal);
    }
    try (var scratch = new TemporaryFolder()) {
      RevisionExporter.export(path, commit.get(), scratch);
      terminal.alias(scratch.folder, label);
      ignoreFaultyConfiguration(scratch, flags, terminal);
      // A commit from before the project had any code counts as an empty codebase.
      return FileTimestamps.of(scratch.folder, OutputManifest.FILE_NAME).keySet().stream()
              .noneMatch(file -> Language.isSource(file))
          ? Codebase.EMPTY
          : analyze(scratch.folder, other, flags, terminal);
    }
  }

  /**
   * Reads an old commit without its configuration if that is invalid, so that the commit which
   * fixes it can be compared.
   */
  private static void ignoreFaultyConfiguration(
      TemporaryFolder scratch, AnalysisFlags flags, Terminal terminal) {
    try {
      flags.configuration(scratch.folder);
    } catch (InputException e) {
      terminal.note(
          "warning: " + e.getMessage() + "; that commit is read without its configuration");
      try {
        scratch.write(ConfigFile.NAME, new byte[0]);
      } catch (IOException failure) {
        throw new InputException("cannot write to " + scratch.folder, failure);
      }
    }
  }

  private static Codebase analyze(
      Path folder, Optional<Codebase> other, AnalysisFlags flags, Terminal terminal) {
    Pipeline pipeline = flags.pipeline(folder, "", terminal);
    return pipeline.analyze(
        other.map(pipeline::domainsOf).orElseGet(() -> pipeline.domainsIn(null)), "");
  }

  private static Optional<Path> asPath(String argument) {
    try {
      return Optional.of(Path.of(argument));
    } catch (java.nio.file.InvalidPathException e) {
      return Optional.empty();
    }
  }
}
