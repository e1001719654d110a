package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * Copies the files of a commit out of git's object store. The work tree and the index are not
 * touched, and no git filter is run.
 */
public final class RevisionExporter {
  private static final int MAX_FILE_BYTES = 32 << 20;
  private static final Pattern SKIPPED_PATHS =
      Pattern.compile(
          "(?i).*\\.(png|jpe?g|gif|ico|webp|pdf|zip|gz|jar|war|mp[34]|woff2?|ttf)|(.*/)?(\\.git|node_modules)/.*");

  private RevisionExporter() {}

  /**
   * Returns the full id of a revision's commit, or empty if the folder is not under git or git does
   * not know the revision.
   */
  public static Optional<String> resolve(Path folder, String revision) {
    if (Stream.of("HEAD", "objects", "refs")
        .allMatch(name -> folder.resolve(name).toFile().exists())) {
      throw new InputException(folder + " is a bare repository; give it as a file:// URL");
    }
    Optional<GitWorkTree> tree = GitWorkTree.around(folder);
    if (tree.isEmpty()) {
      return Optional.empty();
    }
    try (var git = tree.get().open()) {
      // In a fresh clone, the other branches exist only as remote branches.
      ObjectId own = git.resolve(revision + "^{commit}");
      return Optional.ofNullable(
              own != null ? own : git.resolve("origin/" + revision + "^{commit}"))
          .map(ObjectId::name);
    } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
      return Optional.empty();
    } catch (AmbiguousObjectException e) {
      throw new InputException("several commits start with " + revision + "; give more of it");
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "the .git of " + folder + " cannot be read (" + GitWorkTree.cause(e) + ")");
    }
  }

  /** Copies the folder as it was in the commit, including those submodules that are checked out. */
  public static void export(Path folder, String commit, TemporaryFolder into) {
    GitWorkTree work = GitWorkTree.around(folder).orElseThrow();
    try (var git = work.open();
        var commits = new RevWalk(git)) {
      ObjectId tree =
          work.treeIn(git, commits.parseCommit(ObjectId.fromString(commit)))
              .orElseThrow(
                  () -> new InputException("commit " + commit + " has no folder " + work.folder()));
      copy(git, tree, folder, "", into);
    } catch (MissingObjectException e) {
      throw new InputException(
          "cannot copy commit "
              + commit
              + " out of git: some of its folders are missing, as in a partial clone; clone it without --filter");
    } catch (IOException e) {
      throw new InputException("cannot copy commit " + commit + " out of git", e);
    } catch (java.nio.file.InvalidPathException e) {
      throw new InputException("commit " + commit + " has a file whose name is not allowed here");
    }
  }

  private static void copy(
      org.eclipse.jgit.lib.Repository git,
      ObjectId tree,
      Path folder,
      String below,
      TemporaryFolder into)
      throws IOException {
    try (var walk = new TreeWalk(git)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        String path = RepoPaths.join(below, walk.getPathString());
        int type =
            SKIPPED_PATHS.matcher(path).matches()
                ? FileMode.TYPE_MISSING
                : walk.getRawMode(0) & FileMode.TYPE_MASK;
        if (type == FileMode.TYPE_FILE) {
          file(git, walk.getObjectId(0), path, into);
        } else if (type == FileMode.TYPE_GITLINK) {
          submodule(walk.getObjectId(0), folder, path, into);
        }
      }
    }
  }

  private static void submodule(ObjectId commit, Path folder, String path, TemporaryFolder into)
      throws IOException {
    Optional<GitWorkTree> own = GitWorkTree.ofSubmodule(folder, path);
    if (own.isPresent()) {
      try (var git = own.get().open();
          var commits = new RevWalk(git)) {
        copy(git, commits.parseCommit(commit).getTree(), folder, path, into);
      } catch (MissingObjectException e) {
        throw new IOException(
            "the submodule " + path + " lacks its commit " + commit.name() + "; fetch it there", e);
      }
    }
  }

  private static void file(
      org.eclipse.jgit.lib.Repository git, ObjectId id, String path, TemporaryFolder into)
      throws IOException {
    try {
      ObjectLoader blob = git.open(id);
      if (blob.getSize() <= MAX_FILE_BYTES) {
        into.write(path, blob.getCachedBytes(MAX_FILE_BYTES));
      }
    } catch (MissingObjectException e) {
      if (UncommittedChanges.TEXT.matcher(path).matches()) {
        throw new IOException(
            "this is a partial clone without " + path + "; clone it without --filter", e);
      }
    }
  }
}
