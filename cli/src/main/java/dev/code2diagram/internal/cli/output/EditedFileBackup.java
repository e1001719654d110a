package dev.code2diagram.internal.cli.output;

import dev.code2diagram.internal.emitters.format.excalidraw.EditMerger;
import dev.code2diagram.internal.support.English;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides how to preserve an output file that the user has edited when a new version replaces it:
 * by merging the edits, by keeping a backup copy, or both.
 *
 * @param merged the new version with the edits merged in, or null if they cannot be merged
 * @param reason why a backup copy is needed, or empty if it is not
 */
@SuppressWarnings("ArrayRecordComponent") // Instances are never compared.
record EditedFileBackup(byte @Nullable [] merged, String reason) {
  static EditedFileBackup notNeeded(byte[] next) {
    return new EditedFileBackup(next, "");
  }

  /**
   * Tries to merge the user's edits into the next version of a file. {@code next} is null if there
   * is no version to merge into.
   */
  static EditedFileBackup of(Path file, byte[] present, byte @Nullable [] next) {
    Optional<GitConflict> conflict = GitConflict.in(present);
    if (conflict.isPresent() && next != null) {
      return ofConflict(file, conflict.get(), next);
    }
    Optional<EditMerger.Merged> merge =
        next != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".excalidraw")
            ? EditMerger.merge(present, next)
            : Optional.empty();
    if (merge.isEmpty()) {
      return new EditedFileBackup(null, "was edited");
    }
    List<String> lost = merge.get().lost();
    String reason =
        lost.isEmpty()
            ? ""
            : "keeps your edits, but for those to " + English.list(lost, 3) + ", no longer drawn";
    return new EditedFileBackup(merge.get().file(), reason);
  }

  /**
   * Keeps the edits of the side that has some. If both sides have edits, those of ours are kept.
   */
  private static EditedFileBackup ofConflict(Path file, GitConflict conflict, byte[] next) {
    List<byte[]> edited =
        conflict.sides().stream().filter(side -> !EditMerger.isUntouched(side)).toList();
    if (edited.isEmpty()) {
      return notNeeded(next);
    }
    EditedFileBackup first = of(file, edited.get(0), next);
    return edited.size() == 1 || first.merged() == null
        ? first
        : new EditedFileBackup(
            first.merged(),
            "has a merge conflict between edits, and keeps those of the current branch");
  }

  /**
   * Makes the backup copy if one is needed, and returns a warning that tells the user where it is.
   */
  List<String> copyIfNeeded(Path file) throws IOException {
    if (reason.isEmpty()) {
      return List.of();
    }
    String name = String.valueOf(file.getFileName());
    int dot = startOfExtension(name);
    for (int copy = 1; ; copy++) {
      Path candidate =
          file.resolveSibling(
              name.substring(0, dot)
                  + ".edited"
                  + (copy == 1 ? "" : "-" + copy)
                  + name.substring(dot));
      if (!Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)) {
        Files.copy(file, candidate, StandardCopyOption.COPY_ATTRIBUTES);
        return List.of(file + " " + reason + "; your version is now " + candidate.getFileName());
      }
    }
  }

  private static int startOfExtension(String name) {
    if (name.endsWith(".excalidraw.md")) {
      return name.lastIndexOf(".excalidraw.md");
    }
    return name.contains(".") ? name.lastIndexOf('.') : name.length();
  }
}
