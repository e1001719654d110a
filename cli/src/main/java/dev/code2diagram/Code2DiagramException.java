package dev.code2diagram;

/**
 * Bad input, or an output folder that cannot be used. The message is one line that names the file
 * and the cause.
 */
public final class Code2DiagramException extends RuntimeException {
  Code2DiagramException(Exception cause) {
    super(cause.getMessage(), cause);
  }
}
