package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.List;

/**
 * How much of the repository the analyzer read, and what it skipped.
 *
 * @param files the number of source files that were read
 * @param lines the number of lines in those files
 * @param revision the {@link #REVISION} of the analyzer that read them, which is 0 for the first
 *     release
 */
public record Coverage(
    int files,
    long lines,
    Calls calls,
    List<Skipped> skipped,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) int revision) {
  /**
   * Goes up with each release that finds more in the same sources, so that a comparison can tell a
   * change in the code from a better reading of it.
   */
  public static final int REVISION = 1;

  public Coverage(int files, long lines, Calls calls, List<Skipped> skipped) {
    this(files, lines, calls, skipped, REVISION);
  }

  public Coverage {
    skipped = skipped.stream().sorted(Comparator.comparing(Skipped::reason)).toList();
  }

  /**
   * The files and folders that were skipped for one reason.
   *
   * @param examples the first few paths
   */
  public record Skipped(String reason, int files, int folders, List<String> examples) {
    public Skipped {
      examples = List.copyOf(examples);
    }

    /** Returns the counts as a phrase, such as "3 files and 1 folder". */
    public String amount() {
      if (files > 0 && folders > 0) {
        return English.count(files, "file") + " and " + English.count(folders, "folder");
      }
      return files > 0 ? English.count(files, "file") : English.count(folders, "folder");
    }
  }

  /**
   * Counts of the method calls in the sources, by how far their targets could be resolved.
   *
   * @param resolved calls resolved to a method of the repository, the JDK or the class path
   * @param intoLibraries calls on a type that belongs to a library or extends a library's type
   * @param unknown calls whose receiver or argument types cannot be known without a missing library
   */
  public record Calls(long resolved, long intoLibraries, long unknown) {
    public static final Calls NONE = new Calls(0, 0, 0);

    public Calls plus(Calls other) {
      return new Calls(
          resolved + other.resolved, intoLibraries + other.intoLibraries, unknown + other.unknown);
    }
  }
}
