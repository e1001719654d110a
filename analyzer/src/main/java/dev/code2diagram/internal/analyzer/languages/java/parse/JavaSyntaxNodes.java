package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Helpers for reading lines, names and lists from JavaParser's syntax nodes. */
final class JavaSyntaxNodes {
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

  private JavaSyntaxNodes() {}

  static int line(Node node) {
    return node.getRange().map(range -> range.begin.line).orElse(0);
  }

  static int endLine(Node node) {
    return node.getRange().map(range -> range.end.line).orElse(0);
  }

  /**
   * Returns a name with its Unicode escapes decoded. The string is interned, since a large
   * repository repeats a few thousand names millions of times.
   */
  static String text(SimpleName name) {
    String written = name.getIdentifier();
    return (written.indexOf('\\') < 0 ? written : decodeEscapes(written)).intern();
  }

  private static String decodeEscapes(String written) {
    return UNICODE_ESCAPE
        .matcher(written)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /**
   * Maps nodes to a compact immutable list. It uses a loop because a stream for each list would
   * double the cost of converting a file.
   */
  static <T, R> List<R> map(List<T> nodes, Function<? super T, ? extends R> convert) {
    if (nodes.size() < 2) {
      return nodes.isEmpty() ? List.of() : List.of(convert.apply(nodes.get(0)));
    }
    List<R> result = new ArrayList<>(nodes.size());
    for (int at = 0; at < nodes.size(); at++) {
      result.add(convert.apply(nodes.get(at)));
    }
    return List.copyOf(result);
  }
}
