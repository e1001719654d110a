package dev.code2diagram.internal.analyzer.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, a string or a sign in a text that has the comments and strings of C, such as a script,
 * JSON or a {@code .proto} file.
 *
 * @param text the token, which for a string is its content
 */
record ScriptToken(String text, boolean isString, int line) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?:[^*]|\\*(?!/))*+(?:\\*/)?|\\\\.|[\\w$.]++"
              + "|(\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'|`(?:[^`\\\\]|\\\\.)*+`)|\\S|\\n");

  /** Splits a text into tokens, leaving out the comments. */
  static List<ScriptToken> split(String text) {
    List<ScriptToken> tokens = new ArrayList<>();
    Matcher matcher = TOKEN.matcher(text);
    int line = 1;
    while (matcher.find()) {
      String token = matcher.group();
      if (matcher.group(1) != null) {
        tokens.add(new ScriptToken(token.substring(1, token.length() - 1), true, line));
      } else if (!token.equals("\n") && !token.startsWith("//") && !token.startsWith("/*")) {
        tokens.add(new ScriptToken(token, false, line));
      }
      for (int at = token.indexOf('\n'); at >= 0; at = token.indexOf('\n', at + 1)) {
        line++;
      }
    }
    return tokens;
  }

  /** Tells whether this is the given word or sign, outside any string. */
  boolean is(String code) {
    return !isString && text.equals(code);
  }

  /** Returns 1 for an opening bracket of any shape, -1 for a closing one, and otherwise 0. */
  int nesting() {
    if (is("{") || is("[") || is("(")) {
      return 1;
    }
    return is("}") || is("]") || is(")") ? -1 : 0;
  }
}
