package dev.code2diagram.internal.analyzer.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Detects a work tree in which git has left out some of the committed files on purpose. */
public final class SparseCheckout {
  private SparseCheckout() {}

  /** Tells whether a sparse checkout leaves out files below the folder. */
  public static boolean hidesFilesIn(Path folder) {
    Optional<GitWorkTree> work = GitWorkTree.around(folder);
    if (work.isEmpty()) {
      return false;
    }
    try (var git = work.get().open()) {
      try {
        return Stream.of(git.readDirCache().getEntriesWithin(work.get().folder()))
            .anyMatch(
                entry ->
                    entry.isSkipWorkTree()
                        && !new File(git.getWorkTree(), entry.getPathString()).exists());
      } catch (IOException e) {
        // JGit cannot read the sparse form of the index, so the list of patterns has to tell.
        return new File(git.getDirectory(), "info/sparse-checkout").exists();
      }
    } catch (IOException | RuntimeException e) {
      // The folder is then read as plain sources, as it would be without git.
      return false;
    }
  }
}
