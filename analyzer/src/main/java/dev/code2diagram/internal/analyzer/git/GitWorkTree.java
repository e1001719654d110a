package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.support.Words;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * The git work tree that contains a folder.
 *
 * @param folder the path of that folder relative to the top of the work tree
 */
public record GitWorkTree(Path top, String folder) {
  public static Optional<GitWorkTree> around(Path folder) {
    return Repository.realFolder(folder)
        .flatMap(real -> Repository.workTreeAround(real).map(top -> of(top, real)));
  }

  private static GitWorkTree of(Path top, Path folder) {
    return new GitWorkTree(top, top.relativize(folder).toString().replace(File.separatorChar, '/'));
  }

  org.eclipse.jgit.lib.Repository open() throws IOException {
    JGitIsolation.install();
    return new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
  }

  /** Returns the id of the folder's tree in a commit, or empty if the commit lacks the folder. */
  Optional<ObjectId> treeIn(org.eclipse.jgit.lib.Repository git, RevCommit commit)
      throws IOException {
    if (folder.isEmpty()) {
      return Optional.of(commit.getTree());
    }
    try (TreeWalk found = TreeWalk.forPath(git, folder, commit.getTree())) {
      return found == null || !found.isSubtree()
          ? Optional.empty()
          : Optional.of(found.getObjectId(0));
    }
  }

  /**
   * Describes a failure by its exception class only. JGit's messages may quote the git
   * configuration, which can hold a remote's credentials.
   */
  static String cause(Exception failure) {
    return String.join(
        " ", Words.lowerCase(failure.getClass().getSimpleName().replace("Exception", "")));
  }
}
