package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.Scratch;
import dev.code2diagram.internal.analyzer.files.Stamps;
import dev.code2diagram.internal.analyzer.git.Cloning;
import dev.code2diagram.internal.analyzer.git.Revisions;
import dev.code2diagram.internal.analyzer.git.WorkTree;
import dev.code2diagram.internal.cli.config.ConfigFile;
import dev.code2diagram.internal.cli.output.EarlierModel;
import dev.code2diagram.internal.cli.output.History;
import dev.code2diagram.internal.cli.output.Manifest;
import dev.code2diagram.internal.model.Checkout;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Languages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One side of a diff: a stored model, a git revision, or sources as they are now. */
record Operand(String label, Path path, Optional<String> commit, boolean isModel) {
  /** Where a name is both a revision and a folder of sources, the revision is meant, as for git. */
  static Operand of(String argument, Path repository) {
    Optional<Path> path =
        (argument.equals(".") ? Optional.of(repository) : asPath(argument))
            .filter(found -> found.toFile().exists())
            .map(found -> History.isAt(found) ? found.resolve("latest") : found);
    if (path.filter(EarlierModel::isAt).isPresent()) {
      return new Operand(argument, path.get(), Optional.empty(), true);
    }
    Optional<String> commit = Revisions.resolve(repository, argument);
    if (commit.isPresent()) {
      String brief = Checkout.brief(commit.get());
      return new Operand(
          commit.get().startsWith(argument) ? brief : argument + " (" + brief + ")",
          repository,
          commit,
          false);
    }
    return path.map(
            found ->
                new Operand(
                    argument.equals(".") ? "the work tree" : argument,
                    found,
                    Optional.empty(),
                    false))
        .orElseThrow(
            () ->
                new InputException(
                    Cloning.isUrl(argument)
                        ? "give a git URL as --repo, and two of its revisions to compare"
                        : "'"
                            + argument
                            + "' is no file or folder, and "
                            + (WorkTree.around(repository).isEmpty()
                                ? repository + " is not under git; name the repository with --repo"
                                : "no revision in "
                                    + repository
                                    + "; in a shallow clone, fetch it first")));
  }

  /** Sources keep the domains of the other side, where that is known. */
  Codebase read(Optional<Codebase> other, AnalysisFlags flags, Terminal terminal) {
    if (isModel) {
      return EarlierModel.whole(path);
    } else if (commit.isEmpty()) {
      return analyze(path, other, flags, terminal);
    }
    try (var scratch = new Scratch()) {
      Revisions.export(path, commit.get(), scratch);
      terminal.alias(scratch.folder, label);
      ignoreFaultyConfiguration(scratch, flags, terminal);
      // Before a project's first commit of code, everything is still to come.
      return Stamps.of(scratch.folder, Manifest.FILE_NAME).keySet().stream()
              .noneMatch(file -> Languages.isRead(file))
          ? Codebase.EMPTY
          : analyze(scratch.folder, other, flags, terminal);
    }
  }

  /** A commit cannot be mended, and the one that mends its configuration must be able to pass. */
  private static void ignoreFaultyConfiguration(
      Scratch scratch, AnalysisFlags flags, Terminal terminal) {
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
    var analysis = new Analysis(folder, flags, terminal);
    return other.map(analysis::after).orElseGet(() -> analysis.run(null, ""));
  }

  private static Optional<Path> asPath(String argument) {
    try {
      return Optional.of(Path.of(argument));
    } catch (java.nio.file.InvalidPathException e) {
      return Optional.empty();
    }
  }
}
