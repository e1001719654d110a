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

  /**
   * The ways in which one type can refer to another. A mention in an import, a comment or a string
   * is not a dependency.
   */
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
    /**
     * The type calls a static method of the target, or refers to one of the target's methods with
     * {@code ::}.
     */
    CALLS,
    /** The type reads or writes a static field or constant of the target. */
    ACCESSES,
    /**
     * The type mentions the target in any other way: in a local variable, cast, pattern, type bound
     * or class literal.
     */
    USES
  }
}
