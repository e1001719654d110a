package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.List;

/**
 * What was read and what was not.
 *
 * @param files source files read
 * @param lines lines in those files
 */
public record Coverage(int files, long lines, Calls calls, List<Skipped> skipped) {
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
        return English.count(files, "file") + " and " + English.count(folders, "folder");
      }
      return files > 0 ? English.count(files, "file") : English.count(folders, "folder");
    }
  }

  /**
   * How the method calls in the sources were bound.
   *
   * @param resolved to a method of the repository, the JDK or the class path
   * @param intoLibraries made on a type that is a library's or extends one
   * @param unknown made on something whose type, or with arguments whose types, a library would
   *     have to tell
   */
  public record Calls(long resolved, long intoLibraries, long unknown) {
    public static final Calls NONE = new Calls(0, 0, 0);

    public Calls plus(Calls other) {
      return new Calls(
          resolved + other.resolved, intoLibraries + other.intoLibraries, unknown + other.unknown);
    }

    /** Such as "93% of 1,200 calls resolved, 5% into libraries, 2% unknown". */
    public String shares() {
      long all = resolved + intoLibraries + unknown;
      if (all == 0) {
        return "no calls";
      }
      long known = 100 * resolved / all;
      long outside = 100 * (resolved + intoLibraries) / all - known;
      return known
          + "% of "
          + English.count(all, "call")
          + " resolved, "
          + outside
          + "% into libraries, "
          + (100 - known - outside)
          + "% unknown";
    }
  }
}
