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
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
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

  private UncommittedChanges() {}

  static Set<String> between(
      org.eclipse.jgit.lib.Repository git, ObjectId tree, String folder, Repository repository)
      throws IOException {
    Set<String> changed = new TreeSet<>(repository.paths());
    changed.removeIf(path -> !TEXT.matcher(path).matches());
    DirCache index = index(git);
    try (var walk = new TreeWalk(git)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        String path = walk.getPathString();
        ObjectId blob = walk.getObjectId(0);
        if (changed.contains(path)
            && (isUntouched(
                    index.getEntry(RepoPaths.join(folder, path)), blob, repository.attributes(path))
                || repository.bytes(path).filter(bytes -> matchesBlob(bytes, blob)).isPresent())) {
          changed.remove(path);
        } else if (TEXT.matcher(path).matches()
            && !repository.hasFile(path)
            && repository.lacks(path)) {
          changed.add(path);
        }
      }
    }
    return changed;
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
