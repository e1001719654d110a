package dev.code2diagram.internal.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * Thrown when the user's arguments or files cannot be used. The message is one line for the user
 * that names the file and the cause.
 */
public final class InputException extends RuntimeException {
  /** Whether the input was usable but failed a check that the user asked for. */
  public final boolean failsCheck;

  public InputException(String message) {
    this(message, false);
  }

  private InputException(String message, boolean failsCheck) {
    super(message);
    this.failsCheck = failsCheck;
  }

  /**
   * Creates an exception for an I/O failure, with a message such as "cannot write out/index.html:
   * permission denied".
   */
  public InputException(String action, IOException cause) {
    super(action + ": " + reason(cause), cause);
    failsCheck = false;
  }

  public static InputException failedCheck(String message) {
    return new InputException(message, true);
  }

  /**
   * Returns the cause of an I/O failure in plain words, without the absolute paths that Java's own
   * messages contain.
   */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof java.nio.file.FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason;
  }
}
