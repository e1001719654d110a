package dev.code2diagram.internal.model;

import java.util.EnumSet;
import java.util.List;

/** One type's use of another, with the first place in the source that shows it. */
public record Dependency(String from, String to, List<Kind> kinds, String file, int line) {
  public Dependency {
    if (kinds.isEmpty()) {
      throw new IllegalArgumentException("No kind for " + from + " -> " + to);
    }
    kinds = List.copyOf(EnumSet.copyOf(kinds));
  }

  /** Where the name stands. Imports, comments and strings are no dependency. */
  public enum Kind {
    EXTENDS,
    IMPLEMENTS,
    PERMITS,
    ANNOTATION,
    FIELD,
    PARAMETER,
    RETURNS,
    THROWS,
    CREATES,
    /** Calls a static method of it, or refers to one of its methods with {@code ::}. */
    CALLS,
    /** Reads or writes a static field of it, constants included. */
    ACCESSES,
    /** Any other mention: local variable, cast, pattern, bound, class literal. */
    USES
  }
}
