package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.Scratch;
import dev.code2diagram.internal.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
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
 * Copies a commit's files out of git's own store. The work tree and the index are not touched, and
 * no filter is run.
 */
public final class Revisions {
  private static final int LARGEST = 32 << 20;
  private static final Pattern UNREAD =
      Pattern.compile(
          "(?i).*\\.(png|jpe?g|gif|ico|webp|pdf|zip|gz|jar|war|mp[34]|woff2?|ttf)|(.*/)?(\\.git|node_modules)/.*");

  private Revisions() {}

  /** The commit's full id; none when the folder is not under git, or git knows no such revision. */
  public static Optional<String> resolve(Path folder, String revision) {
    Optional<WorkTree> tree = WorkTree.around(folder);
    if (tree.isEmpty()) {
      return Optional.empty();
    }
    try (var git = tree.get().open()) {
      return Optional.ofNullable(git.resolve(revision + "^{commit}")).map(ObjectId::name);
    } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
      return Optional.empty();
    } catch (AmbiguousObjectException e) {
      throw new InputException("several commits start with " + revision + "; give more of it");
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "the .git of " + folder + " cannot be read (" + WorkTree.cause(e) + ")");
    }
  }

  /** What the commit has of the folder. */
  public static void export(Path folder, String commit, Scratch into) {
    WorkTree work = WorkTree.around(folder).orElseThrow();
    try (var git = work.open();
        var commits = new RevWalk(git);
        var walk = new TreeWalk(git)) {
      walk.addTree(
          work.treeIn(git, commits.parseCommit(ObjectId.fromString(commit)))
              .orElseThrow(
                  () ->
                      new InputException("commit " + commit + " has no folder " + work.folder())));
      walk.setRecursive(true);
      while (walk.next()) {
        if ((walk.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE
            && !UNREAD.matcher(walk.getPathString()).matches()) {
          copy(git, walk, into);
        }
      }
    } catch (IOException | java.nio.file.InvalidPathException e) {
      throw new InputException(
          "cannot copy commit "
              + commit
              + " out of git: "
              + (e instanceof IOException failure
                  ? InputException.reason(failure)
                  : "a file's name is not allowed here"));
    }
  }

  private static void copy(org.eclipse.jgit.lib.Repository git, TreeWalk walk, Scratch into)
      throws IOException {
    try {
      ObjectLoader blob = git.open(walk.getObjectId(0));
      if (blob.getSize() <= LARGEST) {
        into.write(walk.getPathString(), blob.getCachedBytes(LARGEST));
      }
    } catch (MissingObjectException e) {
      if (Changes.TEXT.matcher(walk.getPathString()).matches()) {
        throw new IOException(
            "this is a partial clone without "
                + walk.getPathString()
                + "; clone it without --filter",
            e);
      }
    }
  }
}
