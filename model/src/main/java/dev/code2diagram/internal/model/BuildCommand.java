package dev.code2diagram.internal.model;

/** A command that the build files offer, with the place that shows it. */
public record BuildCommand(Kind kind, String command, String about, String file, int line) {
  /** In the order in which a newcomer needs them. */
  public enum Kind {
    BUILD,
    TEST,
    RUN
  }
}
