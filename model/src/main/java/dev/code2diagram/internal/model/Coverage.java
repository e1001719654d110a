package dev.code2diagram.internal.model;

import java.util.Comparator;
import java.util.List;

/**
 * What was read and what was not.
 *
 * @param files source files read
 * @param lines lines in those files
 */
public record Coverage(int files, long lines, List<Skipped> skipped) {
  public Coverage {
    skipped = skipped.stream().sorted(Comparator.comparing(Skipped::reason)).toList();
  }

  /**
   * The files or folders that were left unread for one reason.
   *
   * @param examples the first few paths
   */
  public record Skipped(String reason, int files, int folders, List<String> examples) {
    public Skipped {
      examples = List.copyOf(examples);
    }

    /** Such as "3 files and 1 folder". */
    public String amount() {
      if (files > 0 && folders > 0) {
        return Prose.count(files, "file") + " and " + Prose.count(folders, "folder");
      }
      return files > 0 ? Prose.count(files, "file") : Prose.count(folders, "folder");
    }
  }
}
