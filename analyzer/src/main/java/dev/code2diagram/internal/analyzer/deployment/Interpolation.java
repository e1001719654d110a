package dev.code2diagram.internal.analyzer.deployment;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in variables as Compose and Docker do. A variable that has neither a value nor a default
 * stays in the text as <code>${NAME}</code>.
 */
final class Interpolation {
  /** A longer value is not filled in, since values that repeat each other can double each time. */
  private static final int MAX_LENGTH = 10_000;

  private static final int MAX_NESTING = 20;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern EXPRESSION =
      Pattern.compile("(?s)([A-Za-z_]\\w*)(?:(:?)([-+?])(.*))?");

  private Interpolation() {}

  static String apply(String text, Map<String, String> values) {
    return text.indexOf('$') < 0 || text.length() > MAX_LENGTH ? text : apply(text, values, 0);
  }

  private static String apply(String text, Map<String, String> values, int nesting) {
    var result = new StringBuilder();
    Matcher name = NAME.matcher(text);
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) != '$') {
        result.append(text.charAt(at++));
      } else if (text.startsWith("$$", at)) {
        result.append('$');
        at += 2;
      } else if (text.startsWith("${", at)) {
        int end = closingBrace(text, at);
        if (end < 0 || nesting > MAX_NESTING) {
          return result + text.substring(at);
        }
        result.append(evaluate(text.substring(at + 2, end), values, nesting));
        at = end + 1;
      } else if (name.region(at + 1, text.length()).lookingAt()) {
        result.append(evaluate(name.group(), values, nesting));
        at = name.end();
      } else {
        result.append(text.charAt(at++));
      }
      if (result.length() > MAX_LENGTH) {
        return text;
      }
    }
    return result.toString();
  }

  private static String evaluate(String expression, Map<String, String> values, int nesting) {
    Matcher parts = EXPRESSION.matcher(expression);
    if (!parts.matches()) {
      return "${" + expression + "}";
    }
    String value = values.get(parts.group(1));
    // With a colon, an empty value counts as none.
    if (":".equals(parts.group(2)) && "".equals(value)) {
      value = null;
    }
    if ("+".equals(parts.group(3))) {
      return value == null ? "" : apply(parts.group(4), values, nesting + 1);
    } else if (value != null) {
      return value;
    }
    return "-".equals(parts.group(3))
        ? apply(parts.group(4), values, nesting + 1)
        : "${" + parts.group(1) + "}";
  }

  private static int closingBrace(String text, int start) {
    int open = 0;
    for (int at = start; at < text.length(); at++) {
      if (text.charAt(at) == '{') {
        open++;
      } else if (text.charAt(at) == '}' && --open == 0) {
        return at;
      }
    }
    return -1;
  }
}
