package dev.code2diagram.internal.analyzer.languages.rust;

/** Finds the comments and literals in Rust's text, which takes no parser. */
public final class RustText {
  private RustText() {}

  /**
   * Returns the place after a comment, a string or a character literal, and otherwise after a
   * single character.
   */
  public static int endOfToken(String text, int at) {
    return switch (text.charAt(at)) {
      case '/' ->
          text.startsWith("//", at)
              ? after(text, "\n", at)
              : text.startsWith("/*", at) ? endOfComment(text, at) : at + 1;
      case '"' -> endOfString(text, at);
      case '\'' -> endOfCharacter(text, at);
      default -> at + 1;
    };
  }

  private static int endOfComment(String text, int start) {
    int depth = 1;
    int at = start + 2;
    while (at < text.length() && depth > 0) {
      int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return at;
  }

  private static int endOfString(String text, int quote) {
    int hashes = 0;
    while (text.startsWith("#", quote - hashes - 1)) {
      hashes++;
    }
    if (text.startsWith("r", quote - hashes - 1)) {
      return after(text, '"' + "#".repeat(hashes), quote + 1);
    }
    int at = quote + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  /** A quote that is not closed after one character starts a lifetime. */
  private static int endOfCharacter(String text, int quote) {
    if (text.startsWith("\\", quote + 1)) {
      return after(text, "'", quote + 3);
    }
    int next = quote + 1 < text.length() ? text.offsetByCodePoints(quote + 1, 1) : text.length();
    return text.startsWith("'", next) ? next + 1 : quote + 1;
  }

  private static int after(String text, String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }
}
