package dev.code2diagram.internal.analyzer.deployment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A statement in a configuration that nests blocks in braces, as those of nginx, Caddy and Logstash
 * do.
 *
 * @param children the statements of its block, if it has one
 */
record Directive(String name, List<String> arguments, List<Directive> children, int line) {
  private static final int MAX_DEPTH = 100;

  /** A brace belongs to a word where it encloses a variable, as in ${A}, {$A} or {{ a }}. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\n]*+|\\{%[^%\\n]*+%}|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'"
              + "|(?:\\{\\{[^{}\\n]*+}}|\\$\\{[^{}\\n]*+}|\\{[$\\w][^{}\\s;]*+}|[^\\s;{}])++|[;{}\\n]");

  /**
   * Parses a whole file. A block that is not closed ends with the file.
   *
   * @param endsWithLine whether a statement ends with its line, and not only with a semicolon
   */
  static List<Directive> parse(String text, boolean endsWithLine) {
    List<Directive> top = new ArrayList<>();
    Deque<List<Directive>> open = new ArrayDeque<>(List.of(top));
    List<String> words = new ArrayList<>();
    int line = 1;
    int firstLine = 1;
    Matcher tokens = TOKEN.matcher(text + "\n");
    while (tokens.find() && open.size() < MAX_DEPTH) {
      String token = tokens.group();
      if (token.equals("{")
          || token.equals("}")
          || token.equals(";")
          || (endsWithLine && token.equals("\n"))) {
        var directive = of(words, words.isEmpty() ? line : firstLine);
        if (!words.isEmpty() || token.equals("{")) {
          open.element().add(directive);
        }
        words.clear();
        if (token.equals("{")) {
          open.push(directive.children());
        } else if (token.equals("}") && open.size() > 1) {
          open.pop();
        }
      } else if (isWord(token, words.isEmpty())) {
        firstLine = words.isEmpty() ? line : firstLine;
        words.add(unquoted(token));
      }
      line += (int) token.chars().filter(character -> character == '\n').count();
    }
    return top;
  }

  /** Comments are no words, and neither are a template's instructions between the statements. */
  private static boolean isWord(String token, boolean isFirst) {
    return !token.equals("\n")
        && !token.startsWith("#")
        && !token.startsWith("{%")
        && !(isFirst && token.startsWith("{{"));
  }

  private static String unquoted(String token) {
    char first = token.charAt(0);
    return token.length() > 1 && (first == '"' || first == '\'') && token.endsWith("" + first)
        ? token.substring(1, token.length() - 1)
        : token;
  }

  private static Directive of(List<String> words, int line) {
    return words.isEmpty()
        ? new Directive("", List.of(), new ArrayList<>(), line)
        : new Directive(
            words.get(0), List.copyOf(words.subList(1, words.size())), new ArrayList<>(), line);
  }

  /** Returns the argument at a position, or an empty string if there is none. */
  String argument(int position) {
    return position >= 0 && position < arguments.size() ? arguments.get(position) : "";
  }

  /** Returns the statements of this name at any depth. */
  static List<Directive> find(List<Directive> directives, String name) {
    List<Directive> found = new ArrayList<>();
    for (Directive directive : directives) {
      if (directive.name.equals(name)) {
        found.add(directive);
      }
      found.addAll(find(directive.children, name));
    }
    return found;
  }
}
