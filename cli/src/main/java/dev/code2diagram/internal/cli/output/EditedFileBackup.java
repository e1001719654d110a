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
 * What becomes of a file that someone has edited when its next version is written.
 *
 * @param merged the next version with the edits in it; null when they cannot be carried over
 * @param reason why the edited file is kept under another name; empty when it need not be
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EditedFileBackup(byte @Nullable [] merged, String reason) {
  static EditedFileBackup needless(byte[] next) {
    return new EditedFileBackup(next, "");
  }

  /** The next version is null if there is none to merge into. */
  static EditedFileBackup of(Path file, byte[] present, byte @Nullable [] next) {
    Optional<EditMerger.Merged> merge =
        next != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".excalidraw")
            ? EditMerger.merge(present, next)
            : Optional.empty();
    return merge
        .map(
            both ->
                new EditedFileBackup(
                    both.file(),
                    both.lost().isEmpty()
                        ? ""
                        : "keeps your edits, but for those to "
                            + English.list(both.lost(), 3)
                            + ", no longer drawn"))
        .orElse(new EditedFileBackup(null, "was edited"));
  }

  /** Copies the file if need be, and says so. */
  List<String> putAside(Path file) throws IOException {
    if (reason.isEmpty()) {
      return List.of();
    }
    String name = String.valueOf(file.getFileName());
    int dot =
        name.endsWith(".excalidraw.md")
            ? name.lastIndexOf(".excalidraw.md")
            : name.contains(".") ? name.lastIndexOf('.') : name.length();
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
}
