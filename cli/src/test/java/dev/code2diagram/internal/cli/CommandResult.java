package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

/** The exit status of a command, and what it printed to standard output and standard error. */
record CommandResult(int status, String out, String err) {
  /** Asserts that the exit status is zero, and returns this result. */
  CommandResult succeeded() {
    assertThat(status).as("exit status after%n%s%s", out, err).isZero();
    return this;
  }
}
