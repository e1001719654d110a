package dev.code2diagram.internal.support;

/**
 * A text that can be read only so often. It stops a parser or pattern that would go over some input
 * again and again, and unlike a time limit it does so at the same place on every machine. For one
 * thread.
 */
public final class ReadLimitedText implements CharSequence {
  /** Ordinary Markdown is read some dozens of times. */
  private static final long READS_OF_A_CHARACTER = 400;

  private static final long MORE_READS = 60_000_000;

  private final String text;
  private long readsLeft;

  /** The text was read too often. */
  public static final class Spent extends RuntimeException {}

  public ReadLimitedText(String text) {
    this.text = text;
    readsLeft = MORE_READS + READS_OF_A_CHARACTER * text.length();
  }

  @Override
  public char charAt(int index) {
    if (--readsLeft < 0) {
      throw new Spent();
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
