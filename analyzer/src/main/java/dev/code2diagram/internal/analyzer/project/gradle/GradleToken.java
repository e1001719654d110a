package dev.code2diagram.internal.analyzer.project.gradle;

import java.util.ArrayList;
import java.util.List;

/**
 * A token of a Gradle script: a word, the contents of a string, or one other character. A line
 * break is the symbol {@code \n}.
 */
record GradleToken(Kind kind, String text, int line) {
  static final String UNCLOSED_COMMENT = "/*";

  enum Kind {
    WORD,
    STRING,
    SYMBOL
  }

  /** Returns whether this token is the given word or symbol. A string never matches. */
  boolean is(String expected) {
    return kind != Kind.STRING && text.equals(expected);
  }

  /** Splits a Groovy or Kotlin script into tokens, dropping comments. */
  static List<GradleToken> scan(String script) {
    List<GradleToken> tokens = new ArrayList<>();
    int line = 1;
    int at = 0;
    while (at < script.length()) {
      char c = script.charAt(at);
      int end = at + 1;
      if (script.startsWith("//", at) || script.startsWith("#!", at)) {
        end = indexOrEnd(script, "\n", at);
      } else if (script.startsWith("/*", at)) {
        end = indexOrEnd(script, "*/", at + 2) + 2;
        if (end > script.length()) {
          tokens.add(new GradleToken(Kind.SYMBOL, UNCLOSED_COMMENT, line));
          end = script.length();
        }
      } else if (c == '\\') {
        end = Math.min(script.length(), at + 2);
      } else if (c == '"' || c == '\'' || c == '`') {
        String quote =
            String.valueOf(c).repeat(script.startsWith(String.valueOf(c).repeat(3), at) ? 3 : 1);
        int close = closingQuote(script, at + quote.length(), quote);
        tokens.add(
            new GradleToken(
                c == '`' ? Kind.WORD : Kind.STRING,
                script.substring(at + quote.length(), close),
                line));
        end = script.startsWith(quote, close) ? close + quote.length() : close;
      } else if (Character.isJavaIdentifierPart(c)) {
        while (end < script.length() && Character.isJavaIdentifierPart(script.charAt(end))) {
          end++;
        }
        tokens.add(new GradleToken(Kind.WORD, script.substring(at, end), line));
      } else if (c == '\n' || !(Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        tokens.add(new GradleToken(Kind.SYMBOL, String.valueOf(c), line));
      }
      for (; at < end; at++) {
        line += script.charAt(at) == '\n' ? 1 : 0;
      }
    }
    return tokens;
  }

  private static int closingQuote(String script, int from, String quote) {
    int openBraces = 0;
    for (int at = from; at < script.length(); at++) {
      char c = script.charAt(at);
      // A one-line string ends with its line, so that a quote in a /regex/ cannot swallow the rest
      // of the script.
      if ((openBraces == 0 && script.startsWith(quote, at)) || (c == '\n' && quote.length() == 1)) {
        return at;
      } else if (c == '\\' && !quote.equals("\"\"\"")) {
        at++;
      } else if (c == '{'
          && quote.equals("\"")
          && (openBraces > 0 || script.charAt(at - 1) == '$')) {
        openBraces++;
      } else if (c == '}' && openBraces > 0) {
        openBraces--;
      }
    }
    return script.length();
  }

  private static int indexOrEnd(String script, String wanted, int from) {
    int index = script.indexOf(wanted, from);
    return index < 0 ? script.length() : index;
  }
}
