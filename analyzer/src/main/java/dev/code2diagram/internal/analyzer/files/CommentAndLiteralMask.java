package dev.code2diagram.internal.analyzer.files;

/**
 * Replaces the comments and literals in Java source with spaces, so that offsets and line numbers
 * stay the same.
 */
public final class CommentAndLiteralMask {
  private CommentAndLiteralMask() {}

  public static String of(String source) {
    var masked = new StringBuilder(source);
    int at = 0;
    while (at < source.length()) {
      int end = endOfCommentOrLiteral(source, at);
      blank(masked, at, end);
      at = Math.max(end, at + 1);
    }
    return masked.toString();
  }

  /** Replaces a range of the text with spaces, but keeps its line breaks. */
  public static void blank(StringBuilder text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text.charAt(at) != '\n') {
        text.setCharAt(at, ' ');
      }
    }
  }

  /**
   * Returns the offset after the comment or literal that starts at {@code at}, or {@code at} itself
   * if none starts there.
   */
  public static int endOfCommentOrLiteral(String source, int at) {
    char c = source.charAt(at);
    if (source.startsWith("//", at)) {
      int end = source.indexOf('\n', at);
      return end < 0 ? source.length() : end;
    }
    if (source.startsWith("/*", at)) {
      int end = source.indexOf("*/", at + 2);
      return end < 0 ? source.length() : end + 2;
    }
    if (c != '"' && c != '\'') {
      return at;
    }
    String quote = source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c);
    for (int end = at + quote.length(); end < source.length(); end++) {
      if (source.startsWith(quote, end)) {
        return end + quote.length();
      } else if (source.charAt(end) == '\\') {
        end++;
      } else if (source.charAt(end) == '\n' && quote.length() == 1) {
        return end;
      }
    }
    return source.length();
  }
}
