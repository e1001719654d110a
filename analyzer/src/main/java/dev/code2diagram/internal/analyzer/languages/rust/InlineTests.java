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
    for (int at = 0; at < text.length(); at = RustText.endOfToken(text, at)) {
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
    for (int at = start; at < text.length(); at = RustText.endOfToken(text, at)) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
