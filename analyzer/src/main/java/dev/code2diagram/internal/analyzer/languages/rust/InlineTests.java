package dev.code2diagram.internal.analyzer.languages.rust;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Empties the test modules that Rust keeps inside its source files, before they are parsed. Nothing
 * of them is used, and they are often a fifth of the text.
 */
final class InlineTests {
  private static final String ATTRIBUTE = "#[cfg(test)]";
  private static final Pattern HEAD = Pattern.compile("#\\[cfg\\(test\\)]\\s++mod \\w++ \\{");

  private InlineTests() {}

  /** Returns the text with only line breaks between the braces of each test module. */
  static String removeFrom(String text) {
    if (!text.contains(ATTRIBUTE)) {
      return text;
    }
    var kept = new StringBuilder();
    Matcher head = HEAD.matcher(text);
    int copied = 0;
    for (int at = 0; at < text.length(); at = endOfToken(text, at)) {
      int end =
          text.charAt(at) == '#' && head.region(at, text.length()).lookingAt()
              ? closingBrace(text, head.end())
              : -1;
      if (end >= 0) {
        kept.append(text, copied, head.end());
        kept.append("\n".repeat((int) text.substring(head.end(), end + 1).lines().count() - 1));
        copied = end;
        at = end;
      }
    }
    return kept.append(text, copied, text.length()).toString();
  }

  /** Returns the place of the brace that closes a block, or -1 if the text ends before it. */
  private static int closingBrace(String text, int start) {
    int depth = 1;
    for (int at = start; at < text.length(); at = endOfToken(text, at)) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** Skips a comment, a string or a character literal, and otherwise a single character. */
  private static int endOfToken(String text, int at) {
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
