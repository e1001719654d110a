package dev.code2diagram.internal.model;

/**
 * A shell command that builds, tests or runs the project, with the place in a build file that it
 * was derived from.
 */
public record BuildCommand(Kind kind, String command, String about, String file, int line) {
  /** The purposes of a command, in the order in which a newcomer needs them. */
  public enum Kind {
    BUILD,
    TEST,
    RUN
  }
}
