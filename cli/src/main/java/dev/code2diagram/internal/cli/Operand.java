package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.Scratch;
import dev.code2diagram.internal.analyzer.git.Cloning;
import dev.code2diagram.internal.analyzer.git.Revisions;
import dev.code2diagram.internal.analyzer.git.WorkTree;
import dev.code2diagram.internal.cli.output.EarlierModel;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** One side of a diff: a stored model, a git revision, or sources as they are now. */
record Operand(String label, Path path, Optional<String> commit, boolean isModel) {
  /** Where a name is both a revision and a folder of sources, the revision is meant, as for git. */
  static Operand of(String argument, Path repository) {
    Optional<Path> path = asPath(argument).filter(found -> found.toFile().exists());
    if (path.filter(EarlierModel::isAt).isPresent()) {
      return new Operand(argument, path.get(), Optional.empty(), true);
    }
    Optional<String> commit = Revisions.resolve(repository, argument);
    if (commit.isPresent()) {
      String brief = commit.get().substring(0, 7);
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
      try {
        return analyze(scratch.folder, other, flags, terminal);
      } catch (InputException e) {
        throw new InputException(
            String.valueOf(e.getMessage())
                .replace(scratch.folder + File.separator, label + ":")
                .replace(scratch.folder.toString(), label));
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
