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

  /**
   * Returns the work tree of the submodule at a path below a folder, if it is checked out there.
   */
  static Optional<GitWorkTree> ofSubmodule(Path folder, String path) {
    return around(folder.resolve(path))
        .filter(found -> found.folder().isEmpty() && isStrictlyBelow(folder, found.top()));
  }

  private static boolean isStrictlyBelow(Path folder, Path path) {
    return Repository.realFolder(folder)
        .filter(outer -> path.startsWith(outer) && !path.equals(outer))
        .isPresent();
  }

  private static GitWorkTree of(Path top, Path folder) {
    return new GitWorkTree(top, top.relativize(folder).toString().replace(File.separatorChar, '/'));
  }

  org.eclipse.jgit.lib.Repository open() throws IOException {
    JGitIsolation.install();
    var git = new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
    if ("sha256".equalsIgnoreCase(git.getConfig().getString("extensions", null, "objectformat"))) {
      git.close();
      throw new UnsupportedHashException();
    }
    return git;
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
    if (failure instanceof UnsupportedHashException) {
      return "it uses SHA-256 object names, and only SHA-1 is supported";
    }
    return String.join(
        " ", Words.lowerCase(failure.getClass().getSimpleName().replace("Exception", "")));
  }

  /** JGit opens a SHA-256 repository without complaint, but then finds no commit in it. */
  private static final class UnsupportedHashException extends IOException {}
}
