package dev.code2diagram;

/**
 * Thrown when the input is invalid or the output cannot be written. The message is one line that
 * names the file and the cause.
 */
public final class Code2DiagramException extends RuntimeException {
  Code2DiagramException(Exception cause) {
    super(cause.getMessage(), cause);
  }
}
