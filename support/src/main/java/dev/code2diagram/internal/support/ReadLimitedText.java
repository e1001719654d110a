package dev.code2diagram.internal.support;

/**
 * A text that throws an exception once its characters have been read too many times. This stops a
 * parser or regular expression that backtracks without end, and unlike a timeout it stops at the
 * same place on every machine. It is not thread-safe.
 */
public final class ReadLimitedText implements CharSequence {
  /** The limit is generous: parsing ordinary Markdown reads each character a few dozen times. */
  private static final long READS_PER_CHARACTER = 400;

  private static final long BASE_READS = 60_000_000;

  private final String text;
  private long readsLeft;

  /** Thrown when the text's characters have been read more often than the limit allows. */
  public static final class LimitExceededException extends RuntimeException {}

  public ReadLimitedText(String text) {
    this.text = text;
    readsLeft = BASE_READS + READS_PER_CHARACTER * text.length();
  }

  @Override
  public char charAt(int index) {
    if (--readsLeft < 0) {
      throw new LimitExceededException();
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
