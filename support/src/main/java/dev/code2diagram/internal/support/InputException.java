package dev.code2diagram.internal.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Bad usage or input. The message is one line for the user that names the file and the cause. */
public final class InputException extends RuntimeException {
  /** Whether the input could be used, but falls short of what the user asked it to be. */
  public final boolean failsCheck;

  public InputException(String message) {
    this(message, false);
  }

  private InputException(String message, boolean failsCheck) {
    super(message);
    this.failsCheck = failsCheck;
  }

  /** Such as "cannot write out/index.html: permission denied". */
  public InputException(String action, IOException cause) {
    super(action + ": " + reason(cause), cause);
    failsCheck = false;
  }

  public static InputException ofCheck(String message) {
    return new InputException(message, true);
  }

  /** The cause of an I/O failure in words, without the machine's paths. */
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
