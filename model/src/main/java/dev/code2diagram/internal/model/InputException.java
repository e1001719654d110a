package dev.code2diagram.internal.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Bad usage or input. The message is one line for the user that names the file and the cause. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  /** Such as "cannot write out/index.html: permission denied". */
  public InputException(String action, IOException cause) {
    super(action + ": " + reason(cause), cause);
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
