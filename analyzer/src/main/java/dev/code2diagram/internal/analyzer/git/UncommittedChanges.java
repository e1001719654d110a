package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that differ from a commit. JGit's own status command is not used, since it runs
 * the repository's git filters.
 */
final class UncommittedChanges {
  /**
   * Matches the text files that a page may link to. Other files are not compared, since they may be
   * large or be pointers that only a git filter could resolve.
   */
  static final Pattern TEXT =
      Pattern.compile(
          "(?i).*\\.(java|kt|[cm]?[jt]sx?|py|go|rs|json|mod|txt|xml|gradle|kts|toml|properties|ya?ml|sql|md|markdown|adoc)");

  private final Repository repository;
  private final Set<String> changed;

  private UncommittedChanges(Repository repository, Set<String> changed) {
    this.repository = repository;
    this.changed = changed;
  }

  static Set<String> between(
      org.eclipse.jgit.lib.Repository git, ObjectId tree, String folder, Repository repository)
      throws IOException {
    Set<String> changed = new TreeSet<>(repository.paths());
    changed.removeIf(path -> !TEXT.matcher(path).matches());
    new UncommittedChanges(repository, changed).compare(git, tree, folder, "");
    return changed;
  }

  /**
   * Compares the files of one git tree with the work tree.
   *
   * @param folder the path of the tree in its own git repository
   * @param below the path of the tree in the analysed folder
   */
  private void compare(
      org.eclipse.jgit.lib.Repository git, ObjectId tree, String folder, String below)
      throws IOException {
    DirCache index = index(git);
    try (var walk = new TreeWalk(git)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        String path = RepoPaths.join(below, walk.getPathString());
        DirCacheEntry entry = index.getEntry(RepoPaths.join(folder, walk.getPathString()));
        ObjectId blob = walk.getObjectId(0);
        if (FileMode.GITLINK.equals(walk.getRawMode(0))) {
          compareSubmodule(blob, path);
        } else if (changed.contains(path)
            && (isUntouched(entry, blob, repository.attributes(path))
                || repository.bytes(path).filter(bytes -> matchesBlob(bytes, blob)).isPresent())) {
          changed.remove(path);
        } else if (TEXT.matcher(path).matches()
            && !repository.hasFile(path)
            && repository.lacks(path)
            && (entry == null || !entry.isSkipWorkTree())) {
          changed.add(path);
        }
      }
    }
  }

  /** Compares a submodule that is checked out with the commit that its parent records for it. */
  private void compareSubmodule(ObjectId commit, String path) {
    Optional<GitWorkTree> own = GitWorkTree.ofSubmodule(repository.root(), path);
    if (own.isPresent()) {
      try (var git = own.get().open();
          var commits = new RevWalk(git)) {
        compare(git, commits.parseCommit(commit).getTree(), "", path);
      } catch (IOException e) {
        // Without that commit, the submodule's files cannot be shown to be unchanged.
      }
    }
  }

  /**
   * Returns git's index, or an empty one if JGit cannot read its format. The index only saves
   * reading files, so the result is the same without it.
   */
  private static DirCache index(org.eclipse.jgit.lib.Repository git) {
    try {
      return git.readDirCache();
    } catch (IOException e) {
      return DirCache.newInCore();
    }
  }

  private static boolean isUntouched(
      @Nullable DirCacheEntry entry, ObjectId blob, Optional<BasicFileAttributes> file) {
    return entry != null
        && file.isPresent()
        && blob.equals(entry.getObjectId())
        && entry.getLength() == file.get().size()
        && entry.getLastModifiedInstant().equals(file.get().lastModifiedTime().toInstant());
  }

  /**
   * Returns whether the bytes equal a git blob, allowing for line ends that git converted on
   * checkout.
   */
  private static boolean matchesBlob(byte[] bytes, ObjectId blob) {
    try (var hash = new ObjectInserter.Formatter()) {
      return blob.equals(hash.idFor(Constants.OBJ_BLOB, bytes))
          || blob.equals(
              hash.idFor(
                  Constants.OBJ_BLOB,
                  new String(bytes, StandardCharsets.ISO_8859_1)
                      .replace("\r\n", "\n")
                      .getBytes(StandardCharsets.ISO_8859_1)));
    }
  }
}
